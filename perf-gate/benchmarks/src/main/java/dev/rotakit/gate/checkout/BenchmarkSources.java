package dev.rotakit.gate.checkout;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import com.google.common.graph.Traverser;
import com.google.common.io.MoreFiles;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.io.InputFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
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
 * those count that use JMH. All files are relative to the tree's root.
 */
final class BenchmarkSources {
  private static final Pattern SET_OF_ITS_OWN =
      Pattern.compile("(.*/)?src/(?!main/)[^/]+/java\\w*");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_$][\\p{L}\\d_$]*");

  /** The file of each top-level class with benchmarks, by the name of the class. */
  final Map<String, Path> benchmarks = new TreeMap<>();

  private final Tree tree;

  /** By the simple name of their class. */
  private final Multimap<String, Path> all = LinkedHashMultimap.create();

  private final Map<Path, Set<Path>> named = new HashMap<>();

  /** The flag says whether the main sources count whole too. */
  BenchmarkSources(Tree tree, BuiltModule module, boolean takesAll) {
    this.tree = tree;
    List<Path> java =
        tree.files.keySet().stream()
            .filter(
                file ->
                    tree.root.resolve(file).startsWith(module.folder())
                        && file.toString().endsWith(".java"))
            .toList();
    Set<Path> roots = new TreeSet<>();
    for (String type : classesIn(module.benchmarkFolders())) {
      Path name = Path.of(type.replace('.', '/') + ".java");
      java.stream()
          .filter(file -> file.endsWith(name))
          .min(Comparator.comparing(Path::getNameCount))
          .ifPresent(
              file -> {
                benchmarks.put(type, file);
                roots.add(Folders.upFrom(file).skip(name.getNameCount()).findFirst().orElseThrow());
              });
    }
    for (Path root : roots) {
      boolean isWhole = takesAll || SET_OF_ITS_OWN.matcher(Folders.withSlashes(root)).matches();
      java.stream()
          .filter(file -> tree.root.resolve(file).startsWith(tree.root.resolve(root)))
          .filter(
              file ->
                  isWhole
                      || benchmarks.containsValue(file)
                      || InputFile.read(tree.root.resolve(file)).text().contains(Sources.JMH))
          .forEach(file -> all.put(MoreFiles.getNameWithoutExtension(file), file));
    }
  }

  Collection<Path> all() {
    return all.values();
  }

  /** Itself, the others that it names, and so on. Processors see only what is compiled outright. */
  Set<Path> neededBy(Path source) {
    return ImmutableSet.copyOf(
        Traverser.<Path>forGraph(file -> named.computeIfAbsent(file, this::namedIn))
            .breadthFirst(source));
  }

  private Set<Path> namedIn(Path source) {
    return WORD.matcher(Sources.codeOf(tree.root.resolve(source)))
        .results()
        .flatMap(word -> all.get(word.group()).stream())
        .collect(Collectors.toSet());
  }

  /** The top-level classes with benchmarks, by JMH's lists in these folders. */
  static Set<String> classesIn(List<Path> folders) {
    return new BenchmarkBuild(folders)
        .entries().stream()
            .map(
                entry -> {
                  // The generated class is in a package of JMH's inside that of the benchmark.
                  String inPackage =
                      entry.generatedTarget().replaceFirst("(^|\\.)[^.]+\\.[^.]+\\.[^.]+$", "");
                  String type = entry.getUserClassQName() + ".";
                  return type.substring(0, type.indexOf('.', inPackage.length() + 1));
                })
            .collect(Collectors.toCollection(TreeSet::new));
  }
}
