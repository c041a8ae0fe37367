package dev.rotakit.gate.measure;

import dev.rotakit.gate.io.BadInput;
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
        if (channel.tryLock() == null) {
          progress.println("Waiting for another rotakit run on this machine to end (" + file + ")");
          channel.lock();
        }
        return work.get();
      }
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }
}
