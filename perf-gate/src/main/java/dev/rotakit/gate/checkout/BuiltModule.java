package dev.rotakit.gate.checkout;

import com.google.common.collect.Lists;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a build tool says of one module that it has built.
 *
 * @param main the folders of its classes and resources
 * @param tests those of its tests or its benchmarks, if they are kept apart
 * @param settings the options that its build gives JMH, each with its value
 */
record BuiltModule(
    Path folder,
    List<Path> main,
    List<Path> tests,
    List<Path> dependencies,
    List<List<String>> settings) {
  /** Build tools also list folders that they had nothing to put in. */
  BuiltModule existing() {
    return new BuiltModule(
        folder, existing(main), existing(tests), existing(dependencies), settings);
  }

  private static List<Path> existing(List<Path> entries) {
    return entries.stream()
        .filter(
            entry ->
                Files.isDirectory(entry)
                    || (Files.exists(entry) && entry.toString().endsWith(".jar")))
        .toList();
  }

  static BuiltModule read(Json json) {
    return new BuiltModule(
        Path.of(json.required("folder").text()),
        paths(json, "main"),
        paths(json, "tests"),
        paths(json, "dependencies"),
        json.required("settings").elements().stream().map(BuiltModule::texts).toList());
  }

  private static List<Path> paths(Json json, String key) {
    return texts(json.required(key)).stream().map(Path::of).toList();
  }

  private static List<String> texts(Json list) {
    return list.elements().stream().map(Json::text).toList();
  }

  Map<String, Object> toJson() {
    return Map.of(
        "folder", folder.toString(),
        "main", Lists.transform(main, Path::toString),
        "tests", Lists.transform(tests, Path::toString),
        "dependencies", Lists.transform(dependencies, Path::toString),
        "settings", settings);
  }

  boolean hasBenchmarks() {
    return hasAList(tests) || hasAList(main);
  }

  /** Whether they are with its tests, or in a source set of their own. */
  boolean keepsBenchmarksApart() {
    return hasAList(tests);
  }

  private static boolean hasAList(List<Path> folders) {
    return folders.stream()
        .anyMatch(folder -> folder.resolve(BenchmarkBuild.LIST).toFile().length() > 0);
  }

  List<Path> classPath() {
    return Stream.of(keepsBenchmarksApart() ? tests : List.<Path>of(), main, dependencies)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  Stream<Path> entries() {
    return Stream.of(tests, main, dependencies).flatMap(List::stream);
  }
}
