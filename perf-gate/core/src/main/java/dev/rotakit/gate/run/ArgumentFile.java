package dev.rotakit.gate.run;

import dev.rotakit.gate.io.InputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A class path in a file that {@code java @FILE} reads, since a command line has a limit. */
public final class ArgumentFile {
  private static final Pattern FORM = Pattern.compile("-cp \"(.*)\"\\s*");

  /**
   * Windows takes 32,767 characters in a command. JMH can use a jar's manifest for a longer one.
   */
  private static final int LONGEST_FOR_A_FORK = 24_000;

  private ArgumentFile() {}

  /** In the system's encoding, in which the launcher reads it. */
  public static byte[] of(String classPath) {
    return ("-cp " + quoted(classPath) + "\n").getBytes(Machine.encoding());
  }

  /** So that it is taken for one word of such a file. */
  public static String quoted(String word) {
    return '"' + word.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  /** The options of a JVM that runs JMH on this class path, which is in this file. */
  public static List<String> options(String file, String classPath) {
    return classPath.length() > LONGEST_FOR_A_FORK
        ? List.of("-Djmh.separateClasspathJAR=true", "@" + file)
        : List.of("@" + file);
  }

  /** From such a file, or from one that has only entries, on one line or on many. */
  public static List<String> classPathIn(Path file) {
    String text = InputFile.read(file).text();
    Matcher form = FORM.matcher(text);
    return form.matches()
        ? List.of(form.group(1).replaceAll("\\\\([\\\\\"])", "$1"))
        : text.lines().toList();
  }
}
