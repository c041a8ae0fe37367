package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Plugins and result files to run the commands on. */
final class Fixtures {
  static final String FLIP = "s.reverse(from, middle); s.reverse(middle, to); s.reverse(from, to);";
  static final String HOSTILE = "</script><b>|x";

  private static final String SERVICE_FILE = "META-INF/services/dev.rotakit.RotationAlgorithm";

  private Fixtures() {}

  /** Compiles a plugin into a classes folder. */
  static Path plugin(Path folder, String className, String name, String body) throws IOException {
    return plugin(folder, className, name, body, "");
  }

  static Path plugin(Path folder, String className, String name, String body, String members)
      throws IOException {
    Path source = Files.createDirectories(folder).resolve(className + ".java");
    Files.writeString(
        source,
        """
        public class %s implements dev.rotakit.RotationAlgorithm {
          public String name() { return "%s"; }
          public void rotate(dev.rotakit.Sequence s, long from, long middle, long to) { %s }
          %s
        }
        """
            .formatted(className, name, body, members));
    compile(folder, source);
    return register(folder, className);
  }

  static Path fromTheManual(Path folder, String className) throws IOException {
    compile(
        Files.createDirectories(folder),
        Path.of("../../plugins/src/test/java/dev/rotakit/manual", className + ".java"));
    return register(folder, "dev.rotakit.manual." + className);
  }

  private static Path register(Path folder, String className) throws IOException {
    Files.createDirectories(folder.resolve(SERVICE_FILE).getParent());
    Files.writeString(folder.resolve(SERVICE_FILE), className);
    return folder;
  }

  static void compile(Path folder, Path... sources) {
    Stream<String> options =
        Stream.of(
            "-proc:none",
            "--add-modules",
            "jdk.incubator.vector",
            "-cp",
            folder + File.pathSeparator + System.getProperty("java.class.path"),
            "-d",
            folder.toString());
    javac(Stream.concat(options, Stream.of(sources).map(Path::toString)).toArray(String[]::new));
  }

  static void javac(String... args) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, said, args))
        .as("%s", said)
        .isZero();
  }

  static String row(String benchmark, String mode, String unit, String metric, String more) {
    return "{\"benchmark\": \"%s\", \"mode\": \"%s\", %s \"primaryMetric\": {\"scoreUnit\": \"%s\", %s}}"
        .formatted(benchmark, mode, more, unit, metric);
  }

  static String forks(double... means) {
    return DoubleStream.of(means)
        .mapToObj(mean -> "[" + mean + "]")
        .collect(Collectors.joining(", ", "\"rawData\": [", "]"));
  }

  static String cell(String algorithm, String type, long bytes, double nanos) {
    return row(
        "rotate",
        "avgt",
        "ns/op",
        "\"score\": " + nanos + ", " + forks(nanos * 0.99, nanos, nanos * 1.01),
        "\"params\": {\"algorithm\": \"%s\", \"type\": \"%s\", \"bytes\": \"%d\", \"split\": \"uniform\"},"
            .formatted(algorithm, type, bytes));
  }

  static Path results(Path file, String... rows) throws IOException {
    return Files.writeString(file, "[" + String.join(",\n", rows) + "]");
  }

  static Path budgets(Path file, String... entries) throws IOException {
    return Files.writeString(
        file, "{\"version\": 1, \"budgets\": [\n" + String.join(",\n", entries) + "]}");
  }
}
