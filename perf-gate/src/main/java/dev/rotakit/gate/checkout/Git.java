package dev.rotakit.gate.checkout;

import com.google.common.base.Splitter;
import dev.rotakit.gate.io.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the user's repository, and never writes to it. */
record Git(Path root) {
  private static final String COMMIT = "--format=%H %s";
  private static final String DEEPEN =
      "this clone is shallow. Run git fetch --unshallow, or give actions/checkout fetch-depth: 0";

  static Git around(Path folder) {
    Program.Outcome top = new Program(folder, List.of("git", "rev-parse", "--show-toplevel")).run();
    if (!top.succeeded()) {
      throw new BadInput(
          "%s is in no git checkout (%s). Without one, pass both builds with --baseline"
              .formatted(folder, top.errors().strip()));
    }
    return new Git(Path.of(top.output().stripTrailing()));
  }

  /** A branch that only the remote has counts too, since that is all that CI fetches. */
  Commit commit(String option, String ref) {
    return Stream.of(ref, "origin/" + ref)
        .flatMap(
            name ->
                tried("rev-parse", "--verify", "--quiet", "--end-of-options", name + "^{commit}")
                    .stream())
        .findFirst()
        .map(id -> log("-1", id.strip()).get(0))
        .orElseThrow(
            () ->
                new BadInput(
                    "%s: git knows no commit, branch or tag '%s'; %s"
                        .formatted(
                            option,
                            ref,
                            isShallow() ? DEEPEN : "check the name, or run git fetch")));
  }

  /** The last commit that both have in their history. */
  Commit mergeBase(Commit one, Commit other) {
    return tried("merge-base", one.id(), other.id())
        .map(id -> log("-1", id.strip()).get(0))
        .orElseThrow(
            () ->
                new BadInput(
                    "git finds no common history of %s and %s; %s"
                        .formatted(
                            one,
                            other,
                            isShallow() ? DEEPEN : "name a commit that this one comes from")));
  }

  /** Those that follow the first, oldest first and ending with the last. */
  List<Commit> firstParents(Commit from, Commit to) {
    return log("--first-parent", "--reverse", from.id() + ".." + to.id());
  }

  private List<Commit> log(String... selection) {
    return ask(Stream.of(
                List.of("log", "--no-show-signature", COMMIT), List.of(selection), List.of("--"))
            .flatMap(List::stream)
            .toArray(String[]::new))
        .lines()
        .filter(line -> line.matches("\\p{XDigit}{40,} .*"))
        .map(line -> line.split(" ", 2))
        .map(parts -> new Commit(parts[0], parts[1]))
        .toList();
  }

  private boolean isShallow() {
    return ask("rev-parse", "--is-shallow-repository").strip().equals("true");
  }

  boolean hasUncommittedEdits() {
    return !ask("status", "--porcelain", "--untracked-files=no").isBlank();
  }

  /** The files that differ from a commit to a later one, or else to the working tree. */
  List<Path> changedFiles(Commit from, Optional<Commit> to) {
    return paths(
            to.map(commit -> ask("diff-tree", "-r", "--name-only", "-z", from.id(), commit.id()))
                .orElseGet(
                    () ->
                        ask(
                                    "-c",
                                    "diff.autoRefreshIndex=false",
                                    "diff",
                                    "--no-renames",
                                    "--numstat",
                                    "-z",
                                    from.id(),
                                    "--")
                                .replaceAll("[-\\d]+\t[-\\d]+\t", "")
                            + ask("ls-files", "-z", "--others", "--exclude-standard")))
        .toList();
  }

  /** Those of the working tree that are not ignored, committed or not. */
  List<Path> files() {
    return paths(ask("ls-files", "-z", "--cached", "--others", "--exclude-standard"))
        .filter(file -> Files.isRegularFile(root.resolve(file)))
        .distinct()
        .toList();
  }

  /**
   * Writes a commit's files to an empty folder. That becomes a repository which borrows our
   * objects, since builds often ask git for their version.
   */
  void export(String commit, Path folder) throws IOException {
    new Git(Files.createDirectories(folder))
        .ask(
            "init",
            "--quiet",
            "--template=",
            "--object-format=" + ask("rev-parse", "--show-object-format").strip());
    Path repository = folder.resolve(".git");
    Path alternates =
        Files.createDirectories(repository.resolve("objects/info")).resolve("alternates");
    Files.writeString(alternates, gitPath("objects") + "\n");
    if (Files.exists(gitPath("shallow"))) {
      Files.copy(gitPath("shallow"), repository.resolve("shallow"));
    }
    Files.writeString(repository.resolve("packed-refs"), tried("show-ref", "--tags").orElse(""));
    Files.writeString(repository.resolve("HEAD"), commit + "\n");
    // Through the user's repository, whose filters and remote may be needed, but with our own
    // index.
    program(
            "--work-tree=" + folder,
            "-c",
            "core.sparseCheckout=false",
            "-c",
            "core.splitIndex=false",
            "-c",
            "core.fsmonitor=false",
            "read-tree",
            "--no-recurse-submodules",
            "--reset",
            "-u",
            commit)
        .with("GIT_INDEX_FILE", repository.resolve("index").toString())
        .run()
        .orRefuse("git cannot check out " + commit);
    exportSubmodules(commit, folder);
  }

  /** One that the user has not checked out stays empty, as it is in the working tree. */
  private void exportSubmodules(String commit, Path folder) throws IOException {
    for (String entry : Splitter.on('\0').split(ask("ls-tree", "-r", "-z", commit))) {
      String[] parts = entry.split("[ \t]", 4);
      if (entry.startsWith("160000 ") && Files.exists(root.resolve(parts[3]).resolve(".git"))) {
        new Git(root.resolve(parts[3])).export(parts[2], folder.resolve(parts[3]));
      }
    }
  }

  private Path gitPath(String name) {
    return root.resolve(ask("rev-parse", "--git-path", name).stripTrailing()).normalize();
  }

  private static Stream<Path> paths(String output) {
    return Splitter.on('\0').omitEmptyStrings().splitToStream(output).flatMap(Git::ifValid);
  }

  /** A name that this locale cannot spell is no source of a benchmark that it could build. */
  private static Stream<Path> ifValid(String name) {
    try {
      return Stream.of(Path.of(name));
    } catch (InvalidPathException e) {
      return Stream.of();
    }
  }

  private String ask(String... words) {
    return program(words).run().orRefuse("git " + words[0] + " failed in " + root);
  }

  private Optional<String> tried(String... words) {
    return Optional.of(program(words).run())
        .filter(Program.Outcome::succeeded)
        .map(Program.Outcome::output);
  }

  private Program program(String... words) {
    return new Program(
        root, Stream.concat(Stream.of("git", "--no-optional-locks"), Stream.of(words)).toList());
  }
}
