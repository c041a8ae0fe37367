package dev.rotakit.gate.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** Where a run's files go. Each appears whole or not at all. */
public record OutputFolder(Path path) {
  public static final String RESULTS = "results.json";
  public static final String VERDICT = "verdict.json";
  public static final String SUMMARY = "summary.md";
  public static final String JUNIT = "junit.xml";
  public static final String REPORT = "report.html";
  public static final String BISECT = "bisect.json";
  public static final String STOPPED_RUN = "run.json";
  public static final String STORED_FORKS = "forks-*.json.gz";
  private static final String ARGUMENTS = "classpath-????????.args";
  private static final String WITHDRAWN = VERDICT + ".old";

  public void create() {
    try {
      Files.createDirectories(path);
      if (!Files.isWritable(path)) {
        throw new AccessDeniedException(path.toString());
      }
    } catch (IOException e) {
      throw BadInput.of(path, e);
    }
  }

  /** Where a gate keeps what it has until it ends. */
  public OutputFolder unfinished() {
    return new OutputFolder(path.resolve("unfinished"));
  }

  /** Whether a run writes this file. The folder may be one with the user's files, too. */
  public boolean isOurs(Path file) {
    return holds(file, RESULTS, VERDICT, SUMMARY, JUNIT, REPORT, BISECT, ARGUMENTS, WITHDRAWN)
        || unfinished().holds(file, RESULTS, VERDICT, STOPPED_RUN, STORED_FORKS);
  }

  private boolean holds(Path file, String... globs) {
    return path.equals(file.getParent())
        && path.getFileSystem()
            .getPathMatcher("glob:{%s}".formatted(String.join(",", globs)))
            .matches(path.relativize(file));
  }

  /** For when new results are at hand, to which no earlier verdict belongs. */
  public void clearVerdicts() {
    prepare();
    delete(WITHDRAWN);
    unfinished().delete(VERDICT, RESULTS);
    unfinished().deleteIfEmpty();
  }

  /** Leaves nothing that could pass for this run's verdict, and loses no figure of the last. */
  public void prepare() {
    create();
    withdrawVerdicts();
    delete(SUMMARY, JUNIT, REPORT);
    // A run that was killed while it wrote has left these.
    delete(".{%s}.*.tmp".formatted(String.join(",", RESULTS, VERDICT, SUMMARY, JUNIT, REPORT)));
  }

  /** By their names, which may be glob patterns. */
  public void delete(String... names) {
    for (String name : Files.isDirectory(path) ? names : new String[0]) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(path, name)) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
      } catch (IOException e) {
        throw BadInput.of(path, e);
      }
    }
  }

  public void deleteIfEmpty() {
    if (Files.isDirectory(path)) {
      path.toFile().delete();
    }
  }

  /**
   * For a run that stopped early. The verdict is only renamed, as nothing else holds its figures.
   */
  public void withdrawVerdicts() {
    try {
      if (Files.exists(path.resolve(VERDICT))) {
        Files.move(
            path.resolve(VERDICT), path.resolve(WITHDRAWN), StandardCopyOption.REPLACE_EXISTING);
      }
      for (String name : List.of(SUMMARY, JUNIT, REPORT, BISECT)) {
        if (Files.isRegularFile(path.resolve(name))) {
          Files.delete(path.resolve(name));
        }
      }
    } catch (IOException e) {
      throw BadInput.of(path, e);
    }
  }

  /** A withdrawn verdict still belongs to its results, so a mistyped command loses nothing. */
  public static Path verdictBeside(Path results) {
    Path usual = results.resolveSibling(VERDICT);
    Path withdrawn = results.resolveSibling(WITHDRAWN);
    return !Files.exists(usual) && Files.exists(withdrawn) ? withdrawn : usual;
  }

  /** An argument file for a printed command, named after what it holds. */
  public Path writeArguments(byte[] bytes) {
    String name =
        ARGUMENTS.replace("????????", Hashing.sha256().hashBytes(bytes).toString().substring(0, 8));
    if (!Files.exists(path.resolve(name))) {
      write(name, bytes);
    }
    return path.resolve(name).toAbsolutePath().normalize();
  }

  /** Those of earlier runs. */
  public void deleteArguments() {
    delete(ARGUMENTS);
  }

  public void write(String name, String text) {
    write(name, text.getBytes(UTF_8));
  }

  public void write(String name, byte[] bytes) {
    Path partial = path.resolve("." + name + "." + ProcessHandle.current().pid() + ".tmp");
    partial.toFile().deleteOnExit();
    try {
      Files.write(partial, bytes);
      Files.move(partial, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw BadInput.of(path.resolve(name), e);
    }
  }
}
