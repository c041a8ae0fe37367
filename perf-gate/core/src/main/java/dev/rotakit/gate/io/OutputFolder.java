package dev.rotakit.gate.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Joiner;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/**
 * Where a run's files go. Each appears whole or not at all. The folder may hold files of the user's
 * too, which are never removed or replaced.
 */
public record OutputFolder(Path path) {
  /** Each pair of forks of a stopped run, and what that run knew of the files around it. */
  public static final String STORED_FORKS = "forks-*.json.gz";

  private static final String ARGUMENTS = "classpath-????????.args";
  private static final PathMatcher IS_ARGUMENTS = matcher(ARGUMENTS);
  private static final PathMatcher IS_STORED_FORKS = matcher(STORED_FORKS);
  private static final String OLD = ".old";
  private static final String WITHDRAWN = ReportFile.VERDICT + OLD;

  public Path resolve(ReportFile file) {
    return path.resolve(file.toString());
  }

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

  /** Whether a run has written this file, in whichever folder. */
  public static boolean isOurs(Path file) {
    return Stream.of(ReportFile.values()).anyMatch(kind -> kind.isNameOf(file) && kind.is(file))
        || (file.endsWith(WITHDRAWN) && ReportFile.VERDICT.is(file))
        || IS_ARGUMENTS.matches(file)
        || (IS_STORED_FORKS.matches(file)
            && ReportFile.STOPPED_RUN.is(file.resolveSibling(ReportFile.STOPPED_RUN.toString())));
  }

  private static PathMatcher matcher(String glob) {
    return FileSystems.getDefault().getPathMatcher("glob:**/" + glob);
  }

  /** Refuses a folder in which one of these would replace a file that is not ours. */
  public void requireRoomFor(ReportFile... files) {
    for (ReportFile file : files) {
      if (isTaken(resolve(file), file)) {
        throw new BadInput(
            resolve(file)
                + " was not written by Rotakit, and would be replaced. Move it, or name another folder with --out");
      }
    }
  }

  private static boolean isTaken(Path place, ReportFile file) {
    return Files.exists(place, LinkOption.NOFOLLOW_LINKS) && !file.is(place);
  }

  /** For when new results are at hand, to which no earlier verdict belongs. */
  public void clearVerdicts() {
    prepare();
    deleteIfOurs(path.resolve(WITHDRAWN), ReportFile.VERDICT);
    unfinished().delete(ReportFile.VERDICT, ReportFile.RESULTS);
    unfinished().deleteIfEmpty();
  }

  /** Leaves nothing that could pass for this run's verdict, and loses no figure of the last. */
  public void prepare() {
    create();
    withdrawVerdicts();
    // A run that was killed while it wrote has left these.
    delete(".{%s}.[0-9]*.tmp".formatted(Joiner.on(',').join(ReportFile.values())));
  }

  /** Those that we wrote. */
  public void delete(ReportFile... files) {
    Stream.of(files).forEach(file -> deleteIfOurs(resolve(file), file));
  }

  private static void deleteIfOurs(Path place, ReportFile file) {
    try {
      if (file.is(place)) {
        Files.deleteIfExists(place);
      }
    } catch (IOException e) {
      throw BadInput.of(place, e);
    }
  }

  /** By glob patterns, which no name of the user's may be likely to match. */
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
    delete(ReportFile.SUMMARY, ReportFile.JUNIT, ReportFile.REPORT, ReportFile.BISECT);
    Path verdict = resolve(ReportFile.VERDICT);
    String old = WITHDRAWN;
    while (isTaken(path.resolve(old), ReportFile.VERDICT)) {
      old += OLD;
    }
    try {
      if (ReportFile.VERDICT.is(verdict)) {
        Files.move(verdict, path.resolve(old), StandardCopyOption.REPLACE_EXISTING);
      }
    } catch (IOException e) {
      throw BadInput.of(path, e);
    }
  }

  /** A withdrawn verdict still belongs to its results, so a mistyped command loses nothing. */
  public static Path verdictBeside(Path results) {
    Path usual = results.resolveSibling(ReportFile.VERDICT.toString());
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

  public void write(ReportFile file, String text) {
    requireRoomFor(file);
    write(file.toString(), text);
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
