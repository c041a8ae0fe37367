package dev.rotakit.gate.checkout;

import dev.rotakit.gate.io.InputFile;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The Java sources that make up a module's benchmarks, as opposed to the code that those measure. A
 * source set such as {@code src/test} or {@code src/jmh} counts whole. Of the main sources only
 * those count that use JMH.
 *
 * @param benchmarks the file of each top-level class with benchmarks, by the name of the class
 * @param all the file of each source from the tree's root, by its name within its source set
 */
record BenchmarkSources(Map<String, Path> benchmarks, Map<Path, Path> all) {
  private static final Pattern SET_OF_ITS_OWN =
      Pattern.compile("(.*/)?src/(?!main/)[^/]+/java\\w*");

  /**
   * Among these files of the tree.
   *
   * @param takesAll whether the main sources count whole too
   */
  static BenchmarkSources of(Tree tree, BuiltModule module, List<Path> files, boolean takesAll) {
    List<Path> java =
        files.stream()
            .filter(
                file ->
                    tree.root.resolve(file).startsWith(module.folder())
                        && file.toString().endsWith(".java")
                        && !file.endsWith("module-info.java"))
            .toList();
    Map<String, Path> benchmarks = new TreeMap<>();
    Set<Path> roots = new TreeSet<>();
    for (String type : classesOf(module)) {
      Path name = fileOf(type);
      java.stream()
          .filter(file -> file.endsWith(name))
          .min(Comparator.comparing(Path::getNameCount))
          .ifPresent(
              file -> {
                benchmarks.put(type, name);
                roots.add(
                    file.equals(name)
                        ? Path.of("")
                        : file.subpath(0, file.getNameCount() - name.getNameCount()));
              });
    }
    Map<Path, Path> all = new TreeMap<>();
    for (Path root : roots) {
      boolean isWhole =
          takesAll
              || SET_OF_ITS_OWN.matcher(root.toString().replace(File.separatorChar, '/')).matches();
      java.stream()
          .filter(file -> tree.root.resolve(file).startsWith(tree.root.resolve(root)))
          .filter(
              file ->
                  isWhole
                      || benchmarks.containsValue(root.relativize(file))
                      || InputFile.read(tree.root.resolve(file))
                          .text()
                          .contains(TodaysBenchmarks.JMH))
          .forEach(file -> all.put(root.relativize(file), file));
    }
    return new BenchmarkSources(benchmarks, all);
  }

  /** The folders that hold its benchmarks and JMH's list of them. */
  static List<Path> outputsOf(BuiltModule module) {
    return module.keepsBenchmarksApart() ? module.tests() : module.main();
  }

  /** The top-level ones, by JMH's list. */
  static Set<String> classesOf(BuiltModule module) {
    return new BenchmarkBuild(outputsOf(module))
        .entries().stream()
            .map(
                entry -> {
                  String generated = entry.generatedTarget();
                  int inPackage = Math.max(generated.lastIndexOf("jmh_generated."), 0);
                  String type = entry.getUserClassQName() + ".";
                  return type.substring(0, type.indexOf('.', inPackage));
                })
            .collect(Collectors.toCollection(TreeSet::new));
  }

  static Path fileOf(String type) {
    return Path.of(type.replace('.', '/') + ".java");
  }
}
