package dev.rotakit.gate.checkout;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The files of one commit, or the working tree, after its build. */
public final class Tree {
  /** Empty for the working tree. */
  final Optional<Commit> commit;

  final Path root;

  /** A folder of ours that goes with it. */
  final Path scratch;

  final List<BuiltModule> modules;

  Tree(Optional<Commit> commit, Path root, Path scratch, List<BuiltModule> modules) {
    this.commit = commit;
    this.root = root;
    this.scratch = scratch;
    this.modules = modules;
  }

  /** By its folder, from the root. */
  Optional<BuiltModule> module(Path name) {
    return modules.stream()
        .filter(module -> module.folder().equals(root.resolve(name)))
        .findFirst();
  }
}
