package dev.rotakit.gate.benchmarks.selection;

import com.google.common.base.Splitter;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.list.JmhJvmArgs;
import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.code.Reach;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What makes a difference reach a benchmark, or keeps us from knowing, whatever its code does. */
final class Obstacles {
  static final String NO_TIME = "there was no time to trace it";

  /** The JDK finds these providers by itself, even on behalf of plain code. */
  static final Pattern JDK_SERVICE =
      Pattern.compile(
          "META-INF/services/(java|javax(?!\\.annotation)|jdk|sun|com\\.sun|org\\.(w3c|xml))\\..*");

  /** JMH writes it from annotations. */
  static final String HINTS = "META-INF/CompilerHints";

  /** These bring code that runs outside the class path, where no trace sees it. */
  private static final Pattern OUTSIDE_CODE =
      Pattern.compile(
          "(-javaagent|-agent|-Xbootclasspath|--module-path|--patch-module|-Djava\\.(util\\.logging|security)|@).*|-p");

  private static final Pattern OF_THE_JDK_OR_JMH =
      Pattern.compile("-D(?:javax?|jdk|jmh|sun|com\\.sun)\\.[^=]*=(.+)");

  /** That of our own classes, which a tracing JVM runs. */
  private static final int OLDEST_TRACED = 17;

  private Obstacles() {}

  static Optional<String> forAll(Both<BuildFiles> files, Differences differences) {
    return differences
        .files()
        .filter(
            file ->
                JmhLoader.isJmh(file) || file.equals(HINTS) || JDK_SERVICE.matcher(file).matches())
        .findFirst()
        .map(file -> "JMH or the JDK reads " + file)
        .or(
            () ->
                files.stream()
                    .filter(build -> differences.isInCode())
                    .flatMap(build -> inProviders(build, differences).stream())
                    .findFirst());
  }

  private static Optional<String> inProviders(BuildFiles build, Differences differences) {
    List<String> providers =
        build.names().stream()
            .filter(JDK_SERVICE.asMatchPredicate())
            .flatMap(file -> build.lines(file).stream())
            .map(name -> name.replace('.', '/'))
            .toList();
    return Reach.ofWholeClasses(build, providers)
        .firstOf(differences)
        .map(how -> "the JDK may load a provider, and " + how);
  }

  /** An option that runs code which neither the bytecode nor a trace would show. */
  static Optional<String> inOptions(JmhSide side, BuildFiles build, JmhSettings settings) {
    JmhJvmArgs args = settings.jvmArgsOf(side);
    Stream<String> ofTheEnvironment =
        Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
            .map(
                name ->
                    side.build()
                        .jvm()
                        .environment()
                        .getOrDefault(name, System.getenv().getOrDefault(name, "")))
            .flatMap(Splitter.onPattern("[\\s'\"]")::splitToStream);
    return Stream.concat(args.all().stream(), ofTheEnvironment)
        .filter(option -> OUTSIDE_CODE.matcher(option).matches() || namesAClass(option, build))
        .findFirst()
        .or(args::jvm)
        .or(
            () ->
                settings.jmhArgs().options().getProfilers().stream()
                    .map(profiler -> "-prof " + profiler.getKlass())
                    .findFirst())
        .map(option -> "it cannot be traced with " + option);
  }

  private static boolean namesAClass(String option, BuildFiles build) {
    Matcher property = OF_THE_JDK_OR_JMH.matcher(option);
    return property.matches() && build.entryWith(property.group(1).replace('.', '/')).isPresent();
  }

  static Optional<String> inTheJdk(JmhSide side) {
    int release = side.build().jvm().release();
    return Optional.of("it cannot be traced on Java " + release)
        .filter(why -> release < OLDEST_TRACED);
  }
}
