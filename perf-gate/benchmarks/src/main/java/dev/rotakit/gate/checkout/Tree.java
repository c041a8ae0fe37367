package dev.rotakit.gate.checkout;

import com.google.common.collect.Sets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A copy of one commit, or of the working tree, after its build. */
public final class Tree {
  /** In a message. */
  final String name;

  final Path root;

  /** Its id; for the working tree, that of {@code HEAD}. */
  final String commit;

  /** Those that it was built from, each with a text that changes with its content. */
  final Map<Path, String> files;

  final List<BuiltModule> modules;

  /** When its build began. */
  final long began;

  private final Map<Tree, Set<Path>> differing = new HashMap<>();

  Tree(
      String name,
      Path root,
      String commit,
      Map<Path, String> files,
      List<BuiltModule> modules,
      long began) {
    this.name = name;
    this.root = root;
    this.commit = commit;
    this.files = files;
    this.modules = modules;
    this.began = began;
  }

  /** A folder of ours that goes with it. */
  Path scratch() {
    return root.resolveSibling("");
  }

  /** By its folder, from the root. */
  Optional<BuiltModule> module(Path folder) {
    return modules.stream()
        .filter(module -> module.folder().equals(root.resolve(folder)))
        .findFirst();
  }

  /** Whether this entry of a class path is its build's work, and not a file that it was given. */
  boolean hasMade(Path entry) {
    return entry.startsWith(scratch())
        && !files.containsKey(root.relativize(entry))
        && (Files.isDirectory(entry) || entry.toFile().lastModified() >= began);
  }

  /** The entries of its class paths that are outside it. */
  Set<Path> libraries() {
    return modules.stream()
        .flatMap(BuiltModule::entries)
        .filter(entry -> !entry.startsWith(scratch()))
        .collect(Collectors.toSet());
  }

  /** Those that one of the two lacks, or that differ. */
  public Set<Path> filesDifferingFrom(Tree other) {
    return differing.computeIfAbsent(
        other,
        unused ->
            Sets.union(files.keySet(), other.files.keySet()).stream()
                .filter(file -> !Objects.equals(files.get(file), other.files.get(file)))
                .filter(file -> !Folders.areTheSame(root.resolve(file), other.root.resolve(file)))
                .collect(Collectors.toCollection(TreeSet::new)));
  }
}
