package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.Rotator;
import dev.rotakit.Sequence;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is not allocated after the first write cannot run out while elements are in scratch. */
class AllocationOrderTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int LENGTH = 100_000;

  private static final Map<String, ObjIntConsumer<Rotator>> CONTAINERS =
      Map.of(
          "int[]", (r, k) -> r.rotateLeft(new int[LENGTH], k),
          "String[]", (r, k) -> r.rotateLeft(new String[LENGTH], k),
          "buffer", (r, k) -> r.rotateLeft(LongBuffer.allocate(LENGTH), k),
          "direct", (r, k) -> r.rotateLeft(ByteBuffer.allocateDirect(LENGTH), k),
          "records", (r, k) -> r.rotateRecordsLeft(ByteBuffer.allocate(LENGTH * 16), 16, k),
          "ArrayList", (r, k) -> r.rotateLeft(new ArrayList<>(Arrays.asList(new Long[LENGTH])), k));

  static List<RotationAlgorithm> builtIns() {
    return RotationAlgorithms.all();
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void nothingIsAllocatedAfterTheFirstWrite(RotationAlgorithm algorithm) {
    CONTAINERS.forEach(
        (name, rotation) -> {
          for (int shift : new int[] {38_197, 50_000, 70_001}) {
            // The least of a few, since the JVM itself allocates when it links or deoptimises.
            boolean clean =
                LongStream.generate(
                        () -> {
                          Watching watching = new Watching(algorithm);
                          rotation.accept(Rotator.of(watching), shift);
                          return watching.allocatedLate;
                        })
                    .limit(4)
                    .anyMatch(bytes -> bytes == 0);
            assertThat(clean).as("%s by %d", name, shift).isTrue();
          }
        });
  }

  /** Stands between an algorithm and the real sequence. */
  private static final class Watching implements RotationAlgorithm, Sequence {
    long allocatedLate = -1;
    private final RotationAlgorithm algorithm;
    private Sequence real;
    private long atFirstWrite = -1;

    Watching(RotationAlgorithm algorithm) {
      this.algorithm = algorithm;
    }

    @Override
    public String name() {
      return "watching";
    }

    @Override
    public void rotate(Sequence s, long from, long middle, long to) {
      real = s;
      algorithm.rotate(this, from, middle, to);
      allocatedLate = THREADS.getCurrentThreadAllocatedBytes() - atFirstWrite;
    }

    private void wrote() {
      if (atFirstWrite < 0) {
        atFirstWrite = THREADS.getCurrentThreadAllocatedBytes();
      }
    }

    @Override
    public int scratchSize(long left, long right, int elementBytes) {
      return algorithm.scratchSize(left, right, elementBytes);
    }

    @Override
    public int scratchSize() {
      return real.scratchSize();
    }

    @Override
    public long length() {
      return real.length();
    }

    @Override
    public int elementBytes() {
      return real.elementBytes();
    }

    @Override
    public void stash(long source, int slot, int count) {
      real.stash(source, slot, count);
    }

    @Override
    public void unstash(int slot, long target, int count) {
      real.unstash(slot, target, count);
      wrote();
    }

    @Override
    public void move(long source, long target) {
      real.move(source, target);
      wrote();
    }

    @Override
    public void swap(long i, long j) {
      real.swap(i, j);
      wrote();
    }

    @Override
    public void copy(long source, long target, long count) {
      real.copy(source, target, count);
      wrote();
    }

    @Override
    public void swapRanges(long first, long second, long count) {
      real.swapRanges(first, second, count);
      wrote();
    }
  }
}
