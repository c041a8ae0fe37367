package dev.rotakit.gate.run;

import dev.rotakit.gate.io.BadInput;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How the JVMs of one side are started.
 *
 * @param release of Java, such as 8 or 21
 * @param name its maker's name for it, with its version
 * @param options the side's own, which follow those of both sides
 * @param folder the working folder
 * @param hostOptions those with which the project starts JMH. As in plain JMH, a fork inherits them
 *     unless it has {@code jvmArgs}.
 * @param environment variables to add to ours
 */
public record Jvm(
    Path java,
    int release,
    String name,
    List<String> options,
    Path folder,
    List<String> hostOptions,
    Map<String, String> environment) {
  public static final Jvm OURS =
      new Jvm(
          Path.of(System.getProperty("java.home"), "bin", "java"),
          Runtime.version().feature(),
          Machine.jdk(),
          List.of(),
          Path.of("").toAbsolutePath(),
          List.of(),
          Map.of());

  private static final int OLDEST_RELEASE = 8;

  /** Asks the JDK what it is. The path is its home or its {@code java}, as the option gave it. */
  public static Jvm at(String option, Path path) {
    Path java =
        Stream.of("", "bin/java", "bin/java.exe", "Contents/Home/bin/java")
            .map(path.toAbsolutePath()::resolve)
            .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        option + " " + path + " is neither the home of a JDK nor its java"));
    String said = of(java, OLDEST_RELEASE, "").describe(option + " " + path, List.of());
    int release =
        Integer.parseInt(property(said, "java.specification.version").replaceFirst("^1\\.", ""));
    if (release < OLDEST_RELEASE) {
      throw new BadInput(
          "%s %s is Java %s, and benchmarks need %s or later"
              .formatted(option, path, release, OLDEST_RELEASE));
    }
    String name = property(said, "java.vm.name") + " " + property(said, "java.runtime.version");
    return of(java.normalize(), release, name);
  }

  private static Jvm of(Path java, int release, String name) {
    return new Jvm(java, release, name, List.of(), OURS.folder, List.of(), Map.of());
  }

  private static String property(String settings, String key) {
    Matcher line = Pattern.compile("(?m)^ +" + Pattern.quote(key) + " = (.*)$").matcher(settings);
    return line.find() ? line.group(1).strip() : "";
  }

  /** Refuses options with which it does not start, or that it takes for a class. */
  public void requireThatItStarts(List<String> ofBothSides) {
    List<String> all = Stream.concat(ofBothSides.stream(), options.stream()).toList();
    if (!all.isEmpty()) {
      describe("java %s with the options %s".formatted(release, String.join(" ", all)), all);
    }
  }

  private String describe(String what, List<String> given) {
    StringWriter said = new StringWriter();
    List<String> arguments =
        Stream.concat(given.stream(), Stream.of("-XshowSettings:properties", "-version")).toList();
    if (new ChildJvm(this, arguments, Map.of(), said, said).exitCode() != 0
        || !property(said.toString(), "java.specification.version").matches("(1\\.)?\\d{1,3}")) {
      throw new BadInput(
          what
              + " does not start: "
              + said.toString().lines().limit(3).collect(Collectors.joining("; ")));
    }
    return said.toString();
  }

  public Jvm with(List<String> ownOptions) {
    return new Jvm(java, release, name, ownOptions, folder, hostOptions, environment);
  }

  public Jvm in(Path other) {
    return new Jvm(
        java, release, name, options, other.toAbsolutePath().normalize(), hostOptions, environment);
  }

  public Jvm hosted(List<String> ofTheHost, Map<String, String> variables) {
    return new Jvm(java, release, name, options, folder, ofTheHost, variables);
  }

  public boolean isOfOurJdk() {
    return java.equals(OURS.java);
  }

  public boolean readsArgumentFiles() {
    return release > OLDEST_RELEASE;
  }

  /** As it would be typed in the working folder. */
  public String nameOf(Path file) {
    return (file.startsWith(folder) && !file.equals(folder) ? folder.relativize(file) : file)
        .toString();
  }
}
