package dev.rotakit.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.rotakit.Rotator;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** In a JVM of its own, since where a call overflows depends on what the JIT has compiled. */
class StackOverflowTest {
  @Test
  void overflowsInMidRotationDoNotUseUpTheScratchPool() throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xss256k",
                "-cp",
                System.getProperty("java.class.path"),
                Overflowing.class.getName())
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
        .hasSize(4)
        .allMatch(bytes -> Long.parseLong(bytes) < 200);
  }

  /**
   * Prints the bytes that a call allocates afterwards, for each kind of storage that borrows
   * scratch.
   */
  static final class Overflowing {
    private Overflowing() {}

    public static void main(String[] args) {
      Rotator auto = Rotator.of(new Auto());
      Rotator swaps = Rotator.of(new BlockSwap());
      int[] ints = new int[3000];
      long[] longs = new long[3000];
      ByteBuffer direct = ByteBuffer.allocateDirect(12_000);
      for (Runnable call :
          List.<Runnable>of(
              () -> auto.rotateLeft(ints, 1001),
              () -> swaps.rotateLeft(longs, 1500),
              () -> auto.rotateLeft(direct.asCharBuffer(), 1001),
              () -> auto.rotateRecordsLeft(direct, 4, 1001))) {
        bytesOf(call); // A class that overflowed while it was initialised would be lost too.
        for (int i = 0; i < 12; i++) {
          atEveryDepth(call);
        }
        System.out.println(bytesOf(call));
      }
    }

    private static long bytesOf(Runnable call) {
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      call.run();
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 100; i++) {
        call.run();
      }
      return (threads.getCurrentThreadAllocatedBytes() - before) / 100;
    }

    /** From the deepest frame up, until the call has room. */
    @SuppressWarnings("InfiniteRecursion")
    private static void atEveryDepth(Runnable call) {
      try {
        atEveryDepth(call);
      } catch (StackOverflowError e) {
        call.run();
      }
    }
  }
}
