package dev.rotakit.gate.io;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A private folder that goes when its work is done, or when the JVM ends in good order. */
public final class TempFolder {
  private static final Path PARENT = Path.of(System.getProperty("java.io.tmpdir"));
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(TempFolder::delete)));
  }

  /** Work that needs files for a while. */
  public interface Work<T> {
    T in(Path folder) throws IOException;
  }

  private TempFolder() {}

  public static <T> T during(Work<T> work) {
    try {
      Path folder = Files.createTempDirectory(PARENT, "rotakit-tmp-");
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

  private static void delete(Path folder) {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      // Windows keeps a file that is still mapped, which is no reason to lose a run.
    }
  }
}
