package dev.rotakit.gate.benchmarks;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.ReportFile;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The files in which a run's benchmarks may find their data. Its forks are worth nothing once one
 * of those has changed. What was written after the run began, such as its log or a build's output,
 * is no data of its.
 */
record DataFiles(List<Path> roots) {
  /** Beside the forks, and named like them, so that it goes when they do. */
  private static final String FILE = OutputFolder.STORED_FORKS.replace("*", "data");

  private static final int VERSION = 1;
  private static final String WRITTEN = "written";

  /** A working folder may be a whole disk. */
  private static final int MOST_FILES = 200_000;

  /** Further files are known by their size and time alone. */
  private static final long MOST_BYTES_READ = 256 << 20;

  /** Notes them once. It comes after the first fork, which shows what a run writes. */
  void noteIn(OutputFolder run) {
    if (Files.exists(run.path().resolve(FILE))) {
      return;
    }
    Map<String, String> marks = new TreeMap<>();
    long left = MOST_BYTES_READ;
    for (Map.Entry<String, BasicFileAttributes> file : all().entrySet()) {
      BasicFileAttributes its = file.getValue();
      boolean isRead = !isOfThisRun(its) && its.size() <= left;
      left -= isRead ? its.size() : 0;
      marks.put(file.getKey(), isOfThisRun(its) ? WRITTEN : mark(file.getKey(), its, isRead));
    }
    run.write(FILE, JsonFile.gzipped(Map.of("version", VERSION, "files", marks)));
  }

  /** One that differs, in words. */
  Optional<String> changeSince(OutputFolder run) {
    SortedMap<String, BasicFileAttributes> now = all();
    if (now.size() >= MOST_FILES) {
      return Optional.of(
          "the working folders have too many to check; name smaller ones with --baseline-dir and --candidate-dir");
    }
    boolean isNoted = Files.exists(run.path().resolve(FILE));
    for (Map.Entry<String, Json> noted :
        (isNoted ? notedIn(run) : Map.<String, Json>of()).entrySet()) {
      String file = noted.getKey();
      String mark = noted.getValue().text();
      BasicFileAttributes its = now.remove(file);
      if (!mark.equals(WRITTEN)
          && (its == null || !mark.equals(mark(file, its, mark.contains("#"))))) {
        return Optional.of(file + (its == null ? " is gone" : " has changed"));
      }
    }
    long began = run.resolve(ReportFile.STOPPED_RUN).toFile().lastModified();
    return now.entrySet().stream()
        .filter(file -> !isOfThisRun(file.getValue()))
        .filter(file -> isNoted || file.getValue().lastModifiedTime().toMillis() > began)
        .map(file -> file.getKey() + " is new")
        .findFirst();
  }

  private static Map<String, Json> notedIn(OutputFolder run) {
    Json stored = JsonFile.read(run.path().resolve(FILE));
    stored.requireVersion(VERSION);
    return stored.required("files").members();
  }

  /** A shell makes a log just before we start, and leaves it empty. */
  private static boolean isOfThisRun(BasicFileAttributes file) {
    return file.size() == 0
        || file.lastModifiedTime().toMillis()
            >= ManagementFactory.getRuntimeMXBean().getStartTime();
  }

  /** The checksum is short, since the file may hold a password. */
  private static String mark(String file, BasicFileAttributes its, boolean byContent) {
    try {
      return its.size()
          + (byContent
              ? "#" + MoreFiles.asByteSource(Path.of(file)).hash(Hashing.crc32c())
              : "@" + its.lastModifiedTime());
    } catch (IOException e) {
      return "#unreadable";
    }
  }

  /** Without hidden folders, where tools keep their own state, and without our reports. */
  private SortedMap<String, BasicFileAttributes> all() {
    SortedMap<String, BasicFileAttributes> found = new TreeMap<>();
    for (Path root : roots) {
      try {
        Files.walkFileTree(
            root,
            Set.of(FileVisitOption.FOLLOW_LINKS),
            Integer.MAX_VALUE,
            new SimpleFileVisitor<>() {
              @Override
              public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes its) {
                return !folder.equals(root) && String.valueOf(folder.getFileName()).startsWith(".")
                    ? FileVisitResult.SKIP_SUBTREE
                    : FileVisitResult.CONTINUE;
              }

              @Override
              public FileVisitResult visitFile(Path file, BasicFileAttributes its) {
                if (its.isRegularFile() && !OutputFolder.isOurs(file)) {
                  found.put(file.toString(), its);
                }
                return found.size() < MOST_FILES
                    ? FileVisitResult.CONTINUE
                    : FileVisitResult.TERMINATE;
              }

              @Override
              public FileVisitResult visitFileFailed(Path file, IOException e) {
                return FileVisitResult.CONTINUE; // No benchmark can read it either.
              }
            });
      } catch (IOException e) {
        throw BadInput.of(root, e);
      }
    }
    return found;
  }
}
