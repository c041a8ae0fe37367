package dev.rotakit.gate.benchmarks.selection;

import com.google.common.io.MoreFiles;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.code.Differences;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether a file that one side opens is another file on the other side. */
final class OpenedFiles {
  private final List<Path> ownEntries;
  private final Differences differences;

  /** Folders that stand for each other, with that of the side that opens as the candidate. */
  private final List<Both<Path>> aroundTheFolders = new ArrayList<>();

  private final List<Both<Path>> aroundTheEntries = new ArrayList<>();
  private final Map<Path, Boolean> compared = new ConcurrentHashMap<>();

  /** For the files that the candidate of these builds opens. */
  OpenedFiles(Both<BenchmarkBuild> builds, Differences differences) {
    this.differences = differences;
    Both<List<Path>> own =
        builds.with(
            builds.swappedIf(true),
            (build, other) ->
                build.classPath().stream()
                    .filter(entry -> !other.classPath().contains(entry))
                    .toList());
    ownEntries = own.candidate().stream().flatMap(OpenedFiles::forms).toList();
    addWithParents(builds.map(build -> build.jvm().folder()), aroundTheFolders);
    for (int i = 0; i < own.candidate().size() && !own.baseline().isEmpty(); i++) {
      addWithParents(
          new Both<>(
              own.baseline().get(Math.min(i, own.baseline().size() - 1)), own.candidate().get(i)),
          aroundTheEntries);
    }
  }

  /** As {@code ..} would lead from each, until it leads both to one place. */
  private static void addWithParents(Both<Path> start, List<Both<Path>> all) {
    Path other = start.baseline().toAbsolutePath();
    Path own = start.candidate().toAbsolutePath();
    while (own != null && other != null && !own.equals(other)) {
      for (Path form : forms(own).toList()) {
        all.add(new Both<>(other, form));
      }
      own = own.getParent();
      other = other.getParent();
      if (own != null && other != null && (own.startsWith(other) || other.startsWith(own))) {
        return;
      }
    }
  }

  /** As it is written, and with its links followed. */
  private static Stream<Path> forms(Path path) {
    try {
      return Stream.of(path.toAbsolutePath().normalize(), path.toFile().getCanonicalFile().toPath())
          .distinct();
    } catch (IOException e) {
      return Stream.of(path.toAbsolutePath().normalize());
    }
  }

  /** In words, one of these absolute paths that differs. */
  Optional<String> firstOf(Collection<String> opened) {
    return opened.stream()
        .filter(name -> name.indexOf(0) < 0)
        .flatMap(name -> forms(Path.of(name)))
        .flatMap(file -> nameIfItDiffers(file).stream())
        .findFirst()
        .map(name -> "it opens " + name + ", which differs");
  }

  private Optional<Path> nameIfItDiffers(Path file) {
    Optional<Path> entry = ownEntries.stream().filter(file::startsWith).findFirst();
    if (entry.isPresent()) {
      String name = entry.get().relativize(file).toString().replace(File.separatorChar, '/');
      boolean differs =
          (name.isEmpty() && Files.isRegularFile(file))
              ? !differences.isEmpty()
              : differences.files().anyMatch(name::equals)
                  || differences
                      .filesOfOneBuild()
                      .anyMatch(each -> name.isEmpty() || each.startsWith(name + "/"));
      return Optional.of(name.isEmpty() ? file.getFileName() : Path.of(name))
          .filter(unused -> differs);
    }
    boolean isInAFolder =
        aroundTheFolders.stream().anyMatch(pair -> file.startsWith(pair.candidate()));
    return (isInAFolder ? aroundTheFolders : aroundTheEntries)
        .stream()
            .filter(pair -> file.startsWith(pair.candidate()))
            .findFirst()
            .filter(
                pair ->
                    compared.computeIfAbsent(
                        file,
                        unused ->
                            differ(
                                file, pair.baseline().resolve(pair.candidate().relativize(file)))))
            .map(
                pair ->
                    file.equals(pair.candidate())
                        ? file.getFileName()
                        : pair.candidate().relativize(file));
  }

  /** Of a folder only the names count, since each file in it that is opened is compared too. */
  private static boolean differ(Path one, Path other) {
    try {
      if (Files.isDirectory(one) && Files.isDirectory(other)) {
        return !namesIn(one).equals(namesIn(other));
      }
      return (Files.isRegularFile(one) && Files.isRegularFile(other))
          ? Files.mismatch(one, other) >= 0
          : Files.exists(one) || Files.exists(other);
    } catch (IOException e) {
      return true;
    }
  }

  private static Set<Path> namesIn(Path folder) throws IOException {
    return MoreFiles.listFiles(folder).stream().map(Path::getFileName).collect(Collectors.toSet());
  }
}
