package dev.rotakit.gate.checkout;

import com.google.common.base.Suppliers;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.rotakit.gate.benchmarks.Suite;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.io.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Refuses class paths on which a change cannot show, because they take the changed code from a
 * release, or from anywhere else than the side's own build.
 *
 * @param changed the files that differ between the two trees
 */
record Provenance(Project project, Both<Tree> trees, Set<Path> changed) {
  void check(Suite suite) {
    check(
        suite
            .sides()
            .map(
                side ->
                    side.todays().or(side::own).map(BenchmarkBuild::classPath).orElse(List.of())));
  }

  void check(Both<List<Path>> classPaths) {
    Both<Map<String, Path>> suspects = trees.map(this::affectedClasses);
    if (suspects.stream().allMatch(Map::isEmpty)) {
      return;
    }
    Supplier<Both<Multimap<String, Path>>> compiled =
        Suppliers.memoize(() -> trees.map(Provenance::classFilesOf));
    try (BuildFiles before = new BuildFiles(classPaths.baseline());
        BuildFiles after = new BuildFiles(classPaths.candidate())) {
      for (boolean isBaseline : List.of(false, true)) {
        Tree tree = trees.swappedIf(isBaseline).candidate();
        Both<BuildFiles> files = new Both<>(before, after).swappedIf(isBaseline);
        suspects
            .swappedIf(isBaseline)
            .candidate()
            .forEach(
                (type, source) ->
                    files
                        .candidate()
                        .entryWith(type)
                        .filter(
                            entry ->
                                !tree.hasMade(entry)
                                    || isAForeignCopy(
                                        type, files, () -> compiled.get().swappedIf(isBaseline)))
                        .ifPresent(entry -> refuse(tree, source, entry)));
      }
    }
  }

  /** By their names with slashes. A changed resource or build file affects its whole module. */
  private Map<String, Path> affectedClasses(Tree tree) {
    Set<Optional<Path>> modules =
        changed.stream()
            .filter(
                file ->
                    Project.isABuildFile(file)
                        || Folders.withSlashes(file).matches("(.*/)?src/main/resources/.*"))
            .map(file -> project.moduleOf(tree, tree.root.resolve(file)))
            .collect(Collectors.toSet());
    Map<String, Path> classes = new TreeMap<>();
    tree.files.keySet().stream()
        .filter(file -> Sources.isSource(file) && !file.toString().endsWith("-info.java"))
        .filter(
            file ->
                changed.contains(file)
                    || (!modules.isEmpty()
                        && modules.contains(project.moduleOf(tree, tree.root.resolve(file)))))
        .filter(file -> Files.isRegularFile(tree.root.resolve(file)))
        .forEach(
            file -> classes.put(Sources.classOf(tree.root.resolve(file)).replace('.', '/'), file));
    return classes;
  }

  /**
   * A jar of the side's own making may hold a release's classes. It does if both sides run the same
   * class, and yet this one has compiled another, or none. The side stands as the candidate here.
   */
  private boolean isAForeignCopy(
      String type, Both<BuildFiles> files, Supplier<Both<Multimap<String, Path>>> compiled) {
    Both<Optional<HashCode>> run =
        files.map(build -> build.classFile(type).map(Hashing.sha256()::hashBytes));
    if (run.differIn(hash -> hash)) {
      return false;
    }
    Path name = Path.of(type + ".class");
    Both<Set<HashCode>> own =
        compiled
            .get()
            .map(
                all ->
                    all.get(String.valueOf(name.getFileName())).stream()
                        .filter(file -> file.endsWith(name))
                        .map(Provenance::hashOf)
                        .collect(Collectors.toSet()));
    return own.candidate().isEmpty()
        ? !(project.tool() instanceof OwnCommand)
        : own.differIn(hashes -> hashes)
            && !own.candidate().contains(run.candidate().orElseThrow());
  }

  /** By the last part of their names. */
  private static Multimap<String, Path> classFilesOf(Tree tree) {
    try (Stream<Path> all = Files.walk(tree.scratch())) {
      return Multimaps.index(
          all.filter(file -> file.toString().endsWith(".class") && Files.isRegularFile(file))
              .iterator(),
          file -> String.valueOf(file.getFileName()));
    } catch (IOException e) {
      throw BadInput.of(tree.root, e);
    }
  }

  private static HashCode hashOf(Path file) {
    try {
      return MoreFiles.asByteSource(file).hash(Hashing.sha256());
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }

  private void refuse(Tree tree, Path source, Path entry) {
    String remedy =
        project.tool() instanceof Maven
            ? "Run this in a folder whose build has both that module and the benchmarks, and let those depend on the module itself"
            : project.tool() instanceof Gradle
                ? "Depend on that module with project(...), or bring it in with includeBuild"
                : "Have --build compile it, and name what that makes first on the class path";
    throw new BadInput(
        "%s takes the class of %s from %s, and not from its own build of that source, so no change to it can show. %s"
            .formatted(tree.name, source, entry, remedy));
  }
}
