package dev.rotakit.gate.checkout;

import com.google.common.collect.Sets;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.code.BuildFiles;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One module that a build tool has built.
 *
 * @param main what it ships: its jar, or else its folders
 * @param classes the folders of its main classes and resources
 * @param tests those of its tests or its benchmarks, if they are kept apart
 * @param dependencies of its tests or its benchmarks
 * @param runtime the dependencies of its main code alone
 * @param compiler that of the sources which hold its benchmarks
 */
record BuiltModule(
    Path folder,
    List<Path> main,
    List<Path> classes,
    List<Path> tests,
    List<Path> dependencies,
    List<Path> runtime,
    Launch launch,
    SourceCompiler compiler) {

  static BuiltModule of(Description described) {
    List<Path> classes = described.classPath("classes");
    List<Path> tests = described.classPath("tests");
    List<Path> jar = described.classPath("jar");
    return new BuiltModule(
        described.path("folder").orElseThrow(),
        canStandFor(jar, classes) ? jar : classes,
        classes,
        tests,
        described.classPath("dependencies"),
        described.classPath("runtime"),
        Launch.of(described),
        SourceCompiler.of(described, hasAList(tests) ? "tests" : "main"));
  }

  /**
   * Only in the jar do the manifest and multi-release classes count. But a repackaged jar hides its
   * classes from a class path, and some builds leave the benchmarks out of theirs.
   */
  private static boolean canStandFor(List<Path> jar, List<Path> classes) {
    try (BuildFiles packed = new BuildFiles(jar);
        BuildFiles loose = new BuildFiles(classes)) {
      Set<String> compiled = Sets.filter(loose.names(), name -> name.endsWith(".class"));
      return !jar.isEmpty()
          && (compiled.isEmpty() || !Collections.disjoint(compiled, packed.names()))
          && (!hasAList(classes) || packed.names().contains(BenchmarkBuild.LIST));
    }
  }

  boolean hasBenchmarks() {
    return hasAList(tests) || hasAList(classes);
  }

  /** Whether they are with its tests, or in a source set of their own. */
  boolean keepsBenchmarksApart() {
    return hasAList(tests);
  }

  private static boolean hasAList(List<Path> folders) {
    return folders.stream()
        .anyMatch(folder -> folder.resolve(BenchmarkBuild.LIST).toFile().length() > 0);
  }

  /** The folders that hold its benchmarks and JMH's list of them. */
  List<Path> benchmarkFolders() {
    return keepsBenchmarksApart() ? tests : classes;
  }

  List<Path> classPath() {
    return Stream.of(keepsBenchmarksApart() ? tests : List.<Path>of(), main, dependencies)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  Stream<Path> entries() {
    return Stream.of(tests, main, classes, dependencies, runtime).flatMap(List::stream);
  }
}
