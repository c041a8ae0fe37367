package dev.rotakit.gate.run;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.TempFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;

/** Makes runs on one machine queue, since two at once would measure each other. */
public final class MachineLock {
  private MachineLock() {}

  public static <T> T holding(PrintWriter progress, Supplier<T> work) {
    Path file = Path.of(System.getProperty("java.io.tmpdir"), "rotakit.lock");
    try {
      if (file.toFile().createNewFile()) {
        file.toFile().setWritable(true, false); // Other users' runs must queue too.
      }
      // Closing the channel, or the end of the process, releases the lock.
      try (FileChannel channel =
          FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
        acquire(channel, "another rotakit run", file, progress);
        awaitJmh(progress);
        TempFolder.deleteAbandoned();
        return work.get();
      }
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }

  /** JMH's lock is not kept, since our own work may be to run JMH. */
  private static void awaitJmh(PrintWriter progress) {
    Path file = Path.of(System.getProperty("java.io.tmpdir"), "jmh.lock");
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      acquire(channel, "a JMH run", file, progress);
    } catch (IOException e) {
      // JMH has never run here.
    }
  }

  private static void acquire(FileChannel channel, String holder, Path file, PrintWriter progress)
      throws IOException {
    if (channel.tryLock() == null) {
      progress.println("Waiting for " + holder + " on this machine to end (" + file + ")");
      channel.lock();
    }
  }
}
