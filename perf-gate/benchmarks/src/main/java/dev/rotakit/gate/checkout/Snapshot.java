package dev.rotakit.gate.checkout;

import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.TempFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files that a side is built from: a commit, any edits to it, and the same for each submodule.
 * All paths are relative to its root.
 *
 * @param committed git's entry for each of the commit's files
 * @param edits a digest of each file that is to be taken from the working tree
 */
record Snapshot(
    Git git,
    String commit,
    Map<Path, String> committed,
    Map<Path, String> edits,
    Map<Path, Snapshot> submodules) {
  private static final String SUBMODULE = "160000 ";
  private static final String GONE = "gone";

  /** Git does not look at a file that is assumed unchanged, or left out of a sparse checkout. */
  private static final Pattern UNWATCHED = Pattern.compile("[a-zS] .*");

  static Snapshot of(Git git, String commit) throws IOException {
    Map<Path, String> committed = git.filesOf(commit);
    Map<Path, Snapshot> submodules = new TreeMap<>();
    for (Map.Entry<Path, String> entry : committed.entrySet()) {
      if (entry.getValue().startsWith(SUBMODULE)) {
        String id = entry.getValue().substring(entry.getValue().lastIndexOf(' ') + 1);
        Optional<Git> holder = holderOf(id, git, git.root().resolve(entry.getKey()));
        if (holder.isPresent()) {
          submodules.put(entry.getKey(), of(holder.get(), id));
        }
      }
    }
    return new Snapshot(git, commit, committed, Map.of(), submodules);
  }

  /** A submodule that the user has not checked out stays empty, as it is in the working tree. */
  private static Optional<Git> holderOf(String commit, Git outer, Path folder) throws IOException {
    if (isARepository(folder)) {
      if (!new Git(folder).has(commit)) {
        throw new BadInput(
            "the submodule %s lacks the commit %s, which an earlier version of the project has there. Run git fetch origin %2$s in it"
                .formatted(folder, commit));
      }
      return Optional.of(new Git(folder));
    }
    return Files.isDirectory(folder) && Folders.files(folder).isEmpty()
        ? Optional.empty()
        : outer.storedSubmodules().stream().filter(stored -> stored.has(commit)).findFirst();
  }

  private static boolean isARepository(Path folder) {
    return Files.exists(folder.resolve(".git"));
  }

  static Snapshot ofWorkingTree(Git git, Leftovers leftovers) throws IOException {
    String head = git.commit("this checkout has no commit yet", "HEAD").id();
    Map<Path, String> index = git.index();
    Map<Path, Snapshot> submodules = new TreeMap<>();
    Set<Path> edited = git.edited().collect(Collectors.toCollection(TreeSet::new));
    for (Map.Entry<Path, String> entry : index.entrySet()) {
      Path place = git.root().resolve(entry.getKey());
      if (entry.getValue().startsWith(SUBMODULE, 2)) {
        edited.remove(entry.getKey());
        if (isARepository(place)) {
          submodules.put(entry.getKey(), ofWorkingTree(new Git(place), leftovers));
        }
      } else if (UNWATCHED.matcher(entry.getValue()).matches() && Files.exists(place)) {
        edited.add(entry.getKey());
      }
    }
    edited.addAll(leftovers.others(git.root(), git.untracked(), index.keySet()));
    Map<Path, String> edits = new TreeMap<>();
    for (Path file : edited) {
      edits.put(file, digestOf(git.root().resolve(file)));
    }
    return new Snapshot(git, head, git.filesOf(head), edits, submodules);
  }

  private static String digestOf(Path file) throws IOException {
    return Files.isSymbolicLink(file)
        ? "-> " + Files.readSymbolicLink(file)
        : Files.isRegularFile(file)
            ? Files.isExecutable(file) + " " + MoreFiles.asByteSource(file).hash(Hashing.sha256())
            : GONE;
  }

  /** Each with a text that changes with its content, and with those of its submodules. */
  Map<Path, String> files() {
    Map<Path, String> files =
        new TreeMap<>(Maps.filterValues(committed, entry -> !entry.startsWith(SUBMODULE)));
    files.putAll(edits);
    files.values().removeIf(GONE::equals);
    submodules.forEach(
        (folder, inner) ->
            inner.files().forEach((file, its) -> files.put(folder.resolve(file), its)));
    return files;
  }

  /** Itself, and its submodules at any depth. */
  Stream<Snapshot> repositories() {
    return Stream.concat(
        Stream.of(this), submodules.values().stream().flatMap(Snapshot::repositories));
  }

  /** Changes with all that a build can learn from the files or from git's version of them. */
  String identity() {
    return List.of(
            commit,
            git.describe(commit),
            edits,
            Maps.transformValues(submodules, Snapshot::identity))
        .toString();
  }

  /** Returns false if a file has been edited again meanwhile. */
  boolean writeTo(Path folder) throws IOException {
    git.export(commit, folder);
    // All go first, since a file may have become a folder.
    edits.keySet().forEach(file -> TempFolder.delete(folder.resolve(file)));
    boolean isTrue = true;
    for (Map.Entry<Path, String> edit : edits.entrySet()) {
      if (!edit.getValue().equals(GONE)) {
        Path copy = folder.resolve(edit.getKey());
        Folders.copyAsItIs(git.root().resolve(edit.getKey()), copy);
        if (!Files.isSymbolicLink(copy)) {
          // As in a fresh checkout, it is newer than anything that was generated from it.
          Files.setLastModifiedTime(copy, FileTime.from(Instant.now()));
        }
        isTrue &= digestOf(copy).equals(edit.getValue());
      }
    }
    for (Map.Entry<Path, Snapshot> inner : submodules.entrySet()) {
      isTrue &= inner.getValue().writeTo(folder.resolve(inner.getKey()));
    }
    return isTrue;
  }
}
