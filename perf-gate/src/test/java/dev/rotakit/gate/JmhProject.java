package dev.rotakit.gate;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles JMH benchmarks as a user's build would, into a class path that has none of our code. */
final class JmhProject {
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
    Path classes = Files.createDirectories(folder.resolve("classes"));
    Fixtures.javac(
        "-processor",
        "org.openjdk.jmh.generators.BenchmarkProcessor",
        "-cp",
        more + System.getProperty("java.class.path"),
        "-d",
        classes.toString(),
        source.toString());
    return classes + File.pathSeparator + more + jmh();
  }

  static String jmh() {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getProperty("java.class.path"))
        .filter(entry -> entry.matches(".*(jmh-core|jopt-simple|commons-math3)-[\\d.]+jar"))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
