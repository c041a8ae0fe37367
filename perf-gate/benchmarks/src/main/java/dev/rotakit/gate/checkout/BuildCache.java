package dev.rotakit.gate.checkout;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.TempFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Folders in which sides are built. Past a bound, those that were used longest ago go. */
final class BuildCache implements AutoCloseable {
  static final long USUAL_BYTES = 2L << 30;

  private static final String LOCK = ".lock";

  private final Path folder;
  private final long mostBytes;
  private final Map<Path, FileChannel> inUse = new HashMap<>();

  BuildCache(Path folder, long mostBytes) {
    this.folder = folder;
    this.mostBytes = mostBytes;
  }

  static Path usualFolder() {
    String home = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    return (home.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(home))
        .resolve("rotakit")
        .toAbsolutePath()
        .normalize();
  }

  /** The folder for this key, which no other run may touch until we are closed. */
  Path take(String label, Object key, Consumer<String> tell) {
    String name =
        label
            + "-"
            + Hashing.sha256().hashString(key.toString(), UTF_8).toString().substring(0, 16);
    try {
      Path entry = Files.createDirectories(folder).toRealPath().resolve(name);
      while (!inUse.containsKey(entry)) {
        FileChannel channel =
            FileChannel.open(lockOf(entry), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
          tell.accept("waiting for another rotakit run that uses " + entry);
          channel.lock();
        }
        if (Files.exists(lockOf(entry))) {
          inUse.put(entry, channel);
        } else {
          channel.close(); // Its holder has just removed the entry.
        }
      }
      Files.setLastModifiedTime(Files.createDirectories(entry), FileTime.from(Instant.now()));
      if (Files.getFileStore(entry).supportsFileAttributeView("posix")) {
        // It gets copies of files that only the user may read.
        Files.setPosixFilePermissions(entry, PosixFilePermissions.fromString("rwx------"));
      }
      return entry;
    } catch (IOException e) {
      throw new BadInput(
          BadInput.of(folder, e).getMessage()
              + "; XDG_CACHE_HOME can name another folder to build in",
          e);
    }
  }

  private static Path lockOf(Path entry) {
    return entry.resolveSibling(entry.getFileName() + LOCK);
  }

  /** Leaves those that are in use, by any run. */
  void trim() {
    try (Stream<Path> files = Files.list(folder.toRealPath())) {
      long bytes = 0;
      for (Path entry :
          files
              .filter(each -> Files.exists(lockOf(each)))
              .sorted(Comparator.comparingLong(each -> -each.toFile().lastModified()))
              .toList()) {
        bytes += sizeOf(entry);
        if (bytes > mostBytes && !inUse.containsKey(entry)) {
          remove(entry);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      // Another run is changing it, and will trim it too.
    }
  }

  private static long sizeOf(Path entry) throws IOException {
    try (Stream<Path> files = Files.walk(entry)) {
      return files.mapToLong(file -> file.toFile().length()).sum();
    }
  }

  private static void remove(Path entry) throws IOException {
    try (FileChannel channel = FileChannel.open(lockOf(entry), StandardOpenOption.WRITE)) {
      if (channel.tryLock() != null) {
        TempFolder.delete(entry);
        Files.delete(lockOf(entry));
      }
    }
  }

  @Override
  public void close() {
    for (FileChannel channel : inUse.values()) {
      try {
        channel.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    inUse.clear();
  }
}
