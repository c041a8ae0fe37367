package dev.rotakit.foreign;

import dev.rotakit.Rotator;
import dev.rotakit.Sequence;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A rotation of 3 GiB over the faster direction of one overlapping copy. Each call takes a tenth of
 * a second, so JMH's care is not needed. The two alternate, so that drift cancels.
 */
public final class SegmentBenchmark {
  private static final long BYTES = 3L << 30;
  private static final int ROUNDS = 5;

  private SegmentBenchmark() {}

  public static void main(String[] args) {
    try (Arena arena = Arena.ofShared()) {
      MemorySegment segment = arena.allocate(BYTES, 64).fill((byte) 1);
      for (String name : List.of("auto", "parallel")) {
        for (int width : new int[] {1, 8}) {
          Rotator rotator = Rotator.named(name);
          Sequence sequence = Segments.of(segment, width);
          long n = sequence.length();
          for (long k :
              new long[] {
                1, n / 7, (long) (n * 0.381966), n / 2 - 3, n / 2, n / 2 + 3, n - n / 11
              }) {
            double ratio = medianRatio(() -> rotator.rotateLeft(sequence, k), segment);
            System.out.printf(
                Locale.ROOT, "%s, %d-byte elements, k = %d: %.2f%n", name, width, k, ratio);
          }
        }
      }
    }
  }

  private static double medianRatio(Runnable rotation, MemorySegment segment) {
    double[] ratios = new double[ROUNDS];
    Arrays.setAll(ratios, round -> nanos(rotation) / fastestCopy(segment));
    Arrays.sort(ratios);
    return ratios[ROUNDS / 2];
  }

  private static double fastestCopy(MemorySegment segment) {
    return Math.min(
        nanos(() -> MemorySegment.copy(segment, 64, segment, 0, BYTES - 64)),
        nanos(() -> MemorySegment.copy(segment, 0, segment, 64, BYTES - 64)));
  }

  private static double nanos(Runnable task) {
    long started = System.nanoTime();
    task.run();
    return (double) (System.nanoTime() - started);
  }
}
