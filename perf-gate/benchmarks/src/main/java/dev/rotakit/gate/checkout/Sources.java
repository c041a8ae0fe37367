package dev.rotakit.gate.checkout;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.io.MoreFiles;
import dev.rotakit.gate.io.InputFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the names and the text of source files show before any build. */
final class Sources {
  static final String JMH = "org.openjdk.jmh.annotations";

  private static final Pattern SOURCE =
      Pattern.compile("(?!(.*/)?src/[^/]+/resources/).*\\.(java|kt|scala|groovy)");
  private static final Pattern BENCHMARK =
      Pattern.compile("@(org\\.openjdk\\.jmh\\.annotations\\.)?Benchmark\\b");
  private static final Pattern PROVIDES =
      Pattern.compile("provides\\s+(dev\\.rotakit\\.)?RotationAlgorithm\\b");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)");
  private static final Pattern ABSTRACT =
      Pattern.compile("\\babstract\\s+(?:static\\s+)?class\\s+(\\w+)");

  /** In Kotlin it follows a colon. */
  private static final Pattern SUPERCLASS =
      Pattern.compile("(?:\\bextends\\s+|\\bclass\\s[^{:]*:\\s*)(?:\\w+\\.)*(\\w+)");

  /** A string is matched too, so that no comment is seen inside one. */
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("(?s)\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|//[^\\n]*|/\\*.*?\\*/");

  private Sources() {}

  static boolean isSource(Path file) {
    return SOURCE.matcher(Folders.withSlashes(file)).matches();
  }

  /** Without its comments and strings. */
  static String codeOf(Path source) {
    return COMMENT_OR_STRING.matcher(InputFile.read(source).text()).replaceAll(" ");
  }

  /** The top-level class that it is named after. */
  static String classOf(Path source) {
    Matcher declared = PACKAGE.matcher(codeOf(source));
    return (declared.find() ? declared.group(1) + "." : "")
        + MoreFiles.getNameWithoutExtension(source);
  }

  static boolean listsAPlugin(Path file) {
    String name = Folders.withSlashes(file);
    return name.endsWith("/src/main/resources/META-INF/services/dev.rotakit.RotationAlgorithm")
        || (name.endsWith("/src/main/java/module-info.java")
            && PROVIDES.matcher(codeOf(file)).find());
  }

  /**
   * Those of these sources whose class has a benchmark, of its own or inherited, and can be run.
   */
  static Set<Path> withBenchmarks(List<Path> sources) {
    Set<Path> runnable = new TreeSet<>();
    SetMultimap<String, Path> subclasses = HashMultimap.create();
    Deque<Path> found = new ArrayDeque<>();
    for (Path source : sources) {
      String text = InputFile.read(source).text();
      SUPERCLASS.matcher(text).results().forEach(type -> subclasses.put(type.group(1), source));
      if (text.contains(JMH) && BENCHMARK.matcher(codeOf(source)).find()) {
        found.add(source);
      }
    }
    for (Path source = found.poll(); source != null; source = found.poll()) {
      String name = MoreFiles.getNameWithoutExtension(source);
      Set<String> bases =
          ABSTRACT
              .matcher(codeOf(source))
              .results()
              .map(type -> type.group(1))
              .collect(Collectors.toSet());
      if (!bases.contains(name)) {
        runnable.add(source);
      }
      Sets.union(bases, Set.of(name)).forEach(base -> found.addAll(subclasses.removeAll(base)));
    }
    return runnable;
  }
}
