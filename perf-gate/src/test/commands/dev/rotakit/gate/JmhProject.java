package dev.rotakit.gate;

import com.google.common.base.Splitter;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.judge.Named;
import dev.rotakit.gate.report.StoredRuns;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles JMH benchmarks as a user's build would, into a class path that has none of our code. */
public final class JmhProject {
  private JmhProject() {}

  /** The members of the class {@code demo.Demo}, whose default mode is average time. */
  static String classPath(Path folder, String members, Path... libraries) throws IOException {
    String more =
        Stream.of(libraries)
            .map(library -> library + File.pathSeparator)
            .collect(Collectors.joining());
    Path source = Files.createDirectories(folder).resolve("Demo.java");
    Files.writeString(
        source,
        """
        package demo;
        import java.util.concurrent.TimeUnit;
        import org.openjdk.jmh.annotations.*;
        @State(Scope.Benchmark) @BenchmarkMode(Mode.AverageTime) @OutputTimeUnit(TimeUnit.NANOSECONDS)
        public class Demo { %s }
        """
            .formatted(members));
    Path classes = folder.resolve("classes");
    compile(classes, more + classes, List.of(source));
    return classes + File.pathSeparator + more + jmh();
  }

  /** With JMH's processor. */
  public static void compile(Path classes, String classPath, List<Path> sources)
      throws IOException {
    Fixtures.javac(
        Stream.concat(
                Stream.of(
                    "-processor",
                    "org.openjdk.jmh.generators.BenchmarkProcessor",
                    "-cp",
                    classPath + File.pathSeparator + System.getProperty("java.class.path"),
                    "-d",
                    Files.createDirectories(classes).toString()),
                sources.stream().map(Path::toString))
            .toArray(String[]::new));
  }

  /** Runs the gate on two class paths. */
  static Cli gate(String baseline, String candidate, Path out, String... more) {
    return Cli.run(
        Stream.concat(
                Stream.of("gate", "--baseline", baseline, "--benchmarks", candidate, "--out", out),
                Stream.of(more))
            .toArray());
  }

  /** As {@code report} reads them. */
  static StoredRuns stored(Path... results) {
    return StoredRuns.read(List.of(results), Named::subject, Figure::scoreOf, unused -> {});
  }

  public static String jmh() {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getProperty("java.class.path"))
        .filter(entry -> entry.matches(".*(jmh-core|jopt-simple|commons-math3)-[\\d.]+jar"))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
