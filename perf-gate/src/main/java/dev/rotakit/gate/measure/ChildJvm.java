package dev.rotakit.gate.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.plan.Build;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** This JDK's {@code java}, with the user's options. */
public record ChildJvm(List<String> options) {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String MARK = "rotakit.relaunched";
  private static final String MAIN = "dev.rotakit.gate.Main";

  /** The words that start rotakit again, from any folder. */
  public static List<String> launch() {
    List<String> classPath =
        Build.BUILT_IN.classPath().stream().map(path -> path.toAbsolutePath().toString()).toList();
    return classPath.size() == 1
        ? List.of(JAVA, "-jar", classPath.get(0))
        : List.of(JAVA, "-cp", String.join(File.pathSeparator, classPath), MAIN);
  }

  /** Running our own program shows too that no option is taken for a class or ends the JVM. */
  public void requireThatItStarts() {
    StringWriter said = new StringWriter();
    PrintWriter both = new PrintWriter(said);
    if (run(List.of(), List.of("--version"), both, both) != 0
        || !said.toString().contains("rotakit ")) {
      throw new BadInput(
          "java does not start with --jvm-args "
              + String.join(" ", options)
              + ": "
              + said.toString().lines().limit(3).collect(Collectors.joining("; ")));
    }
  }

  /** Whether {@link #run} started this process. */
  public static boolean isThisJvm() {
    return Boolean.getBoolean(MARK);
  }

  /** Runs a rotakit command, and returns its exit code. */
  public int run(List<String> args, PrintWriter out, PrintWriter err) {
    return run(List.of("-D" + MARK + "=true"), args, out, err);
  }

  private int run(List<String> ours, List<String> args, PrintWriter out, PrintWriter err) {
    List<String> command = new ArrayList<>();
    command.add(JAVA);
    command.add("-Dsun.misc.unsafe.memory.access=allow"); // As the launcher does, for JMH.
    command.addAll(options);
    command.addAll(ours);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), MAIN));
    command.addAll(args);
    try {
      Process child = new ProcessBuilder(command).start();
      child.getOutputStream().close();
      Thread errors = new Thread(() -> relay(child.getErrorStream(), err));
      errors.start();
      relay(child.getInputStream(), out);
      Uninterruptibles.joinUninterruptibly(errors);
      return child.onExit().join().exitValue();
    } catch (IOException e) {
      throw BadInput.of(Path.of(command.get(0)), e);
    }
  }

  private static void relay(InputStream from, PrintWriter to) {
    char[] text = new char[4096];
    try (InputStreamReader in = new InputStreamReader(from, UTF_8)) {
      for (int count = in.read(text); count >= 0; count = in.read(text)) {
        to.write(text, 0, count);
        to.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
