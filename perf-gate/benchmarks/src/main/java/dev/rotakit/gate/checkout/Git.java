package dev.rotakit.gate.checkout;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.rotakit.gate.io.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the user's repository, and never writes to it. */
record Git(Path root) {
  private static final String COMMIT = "--format=%H %s";
  private static final String DEEPEN =
      "this clone is shallow. Run git fetch --unshallow, or give actions/checkout fetch-depth: 0";

  static Git around(Path folder) {
    Program.Exit top = new Program(folder, List.of("git", "rev-parse", "--show-toplevel")).run();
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

  /**
   * From an ancestor to a commit, with both, so that each is a parent of the next. At a merge it is
   * the first parent that descends from the ancestor.
   */
  List<Commit> lineFrom(Commit ancestor, Commit last) {
    String range = ancestor.id() + ".." + last.id();
    Map<String, Commit> between =
        new HashMap<>(Maps.uniqueIndex(log("--ancestry-path", range), Commit::id));
    between.put(ancestor.id(), ancestor);
    Map<String, Commit> parents = new HashMap<>();
    for (String line :
        ask("rev-list", "--parents", "--ancestry-path", range, "--").lines().toList()) {
      List<String> ids = Splitter.on(' ').splitToList(line);
      ids.stream()
          .skip(1)
          .map(between::get)
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(parent -> parents.put(ids.get(0), parent));
    }
    return Lists.reverse(
        Stream.iterate(last, Objects::nonNull, commit -> parents.get(commit.id())).toList());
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

  /** The version that a build may take from the nearest tag. */
  String describe(String commit) {
    return ask("describe", "--tags", "--always", commit).strip();
  }

  boolean has(String commit) {
    return tried("cat-file", "-e", commit + "^{tree}").isPresent();
  }

  /** The mode, the type and the id of each, as in {@code 160000 commit 1a2b}. */
  Map<Path, String> filesOf(String commit) {
    return entries("ls-tree", "-r", "-z", "--full-tree", commit);
  }

  /** A letter for the state of each, then its mode and its id. */
  Map<Path, String> index() {
    return entries("ls-files", "-z", "-v", "--stage");
  }

  private Map<Path, String> entries(String... words) {
    Map<Path, String> entries = new TreeMap<>();
    names(ask(words))
        .map(line -> line.split("\t", 2))
        .forEach(parts -> entries.put(spelt(parts[1]), parts[0]));
    return entries;
  }

  /** The tracked files that differ from HEAD, staged or not. */
  Stream<Path> edited() {
    return names(
            ask(
                "status",
                "--porcelain",
                "-z",
                "--no-renames",
                "--untracked-files=no",
                "--ignore-submodules=all"))
        .map(line -> Path.of(line.substring(3)));
  }

  /** A repository inside this one stands for all its files. */
  Stream<Path> untracked() {
    return names(ask("ls-files", "-z", "--others", "--exclude-standard")).map(Path::of);
  }

  /** A folder stands for all its files. */
  Stream<Path> ignored() {
    return names(
            ask("ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"))
        .map(Git::spelt);
  }

  /** The repositories of its submodules, which stay when one is moved or removed. */
  List<Git> storedSubmodules() throws IOException {
    Path modules = gitPath("modules");
    if (!Files.isDirectory(modules)) {
      return List.of();
    }
    try (Stream<Path> folders = Files.walk(modules)) {
      return folders.map(Git::new).filter(Git::hasNoWorkingTree).toList();
    }
  }

  private boolean hasNoWorkingTree() {
    return Files.isRegularFile(root.resolve("HEAD"))
        && Files.isDirectory(root.resolve("objects"))
        && !Files.exists(root.resolve(".git"));
  }

  /**
   * Writes a commit's files to an empty folder. That becomes a repository which borrows our objects
   * and has our branches and tags, since builds ask git for those.
   */
  void export(String commit, Path folder) throws IOException {
    new Git(Files.createDirectories(folder))
        .program(
            "init",
            "--quiet",
            "--template=",
            "--object-format=" + ask("rev-parse", "--show-object-format").strip())
        .with("GIT_DEFAULT_REF_FORMAT", "files")
        .run()
        .orRefuse("git cannot make a repository in " + folder);
    Path repository = folder.resolve(".git");
    Path alternates =
        Files.createDirectories(repository.resolve("objects/info")).resolve("alternates");
    Files.writeString(alternates, gitPath("objects") + "\n");
    if (Files.exists(gitPath("shallow"))) {
      Files.copy(gitPath("shallow"), repository.resolve("shallow"));
    }
    Files.writeString(repository.resolve("packed-refs"), tried("show-ref").orElse(""));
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
  }

  private Path gitPath(String name) {
    return root.resolve(ask("rev-parse", "--git-path", name).stripTrailing()).normalize();
  }

  private static Stream<String> names(String output) {
    return Splitter.on('\0').omitEmptyStrings().splitToStream(output);
  }

  /**
   * Git exports a file whose name this locale cannot spell, so we need only tell that it changed.
   */
  private static Path spelt(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      return Path.of(name.replaceAll("[^\\w./]", "_"));
    }
  }

  private String ask(String... words) {
    return program(words).run().orRefuse("git " + words[0] + " failed in " + root);
  }

  private Optional<String> tried(String... words) {
    return Optional.of(program(words).run())
        .filter(Program.Exit::succeeded)
        .map(Program.Exit::output);
  }

  private Program program(String... words) {
    List<String> all = new ArrayList<>(List.of("git", "--no-optional-locks"));
    if (hasNoWorkingTree()) {
      all.addAll(List.of("--git-dir=.", "--work-tree=.")); // The one that it remembers may be gone.
    }
    all.addAll(List.of(words));
    return new Program(root, all);
  }
}
