package dev.rotakit.gate.io;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A private folder that goes when its work is done or the JVM ends. What a JVM leaves when it is
 * killed outright is removed by its children, or else by the next run.
 */
public final class TempFolder {
  private static final Path PARENT = Path.of(System.getProperty("java.io.tmpdir"));
  private static final String PREFIX = "rotakit-tmp-";
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(TempFolder::deleteOpen));
    } catch (IllegalStateException e) {
      // Another hook is the first to use this class, so no folder is open.
    }
  }

  /** Work that needs files for a while. */
  public interface Work<T> {
    T in(Path folder) throws IOException;
  }

  private TempFolder() {}

  /**
   * The caller must hold the machine's lock, or another run could take the folder for abandoned.
   */
  public static <T> T during(Work<T> work) {
    try {
      Path folder = Files.createTempDirectory(PARENT, PREFIX);
      OPEN.add(folder);
      try {
        return work.in(folder);
      } finally {
        delete(folder);
        OPEN.remove(folder);
      }
    } catch (IOException e) {
      throw BadInput.of(PARENT, e);
    }
  }

  public static void deleteOpen() {
    OPEN.forEach(TempFolder::delete);
  }

  /** For whoever has just taken the machine's lock. */
  public static void deleteAbandoned() throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(PARENT, PREFIX + "*")) {
      folders.forEach(TempFolder::delete);
    }
  }

  public static void delete(Path folder) {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      // Another user's, or still mapped on Windows. Neither is a reason to lose a run.
    }
  }
}
