package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inputs that are the same for every seed. */
final class Inputs {
  static final int EXHAUSTIVE_LENGTH = 64;
  static final List<Integer> WIDTHS = List.of(1, 2, 4, 8, 16);

  private static final long[] PRIMES_AND_POWERS = {
    127, 128, 1000, 1009, 4096, 10_007, 65_536, 65_537, 262_144, 300_007
  };
  private static final long LONGEST_FIBONACCI = 400_000;

  /** Scratch sizes above this are taken to grow with the input, and so have no edge to probe. */
  private static final int LARGEST_EDGE = 1 << 18;

  private Inputs() {}

  /** Every split of every length up to {@link #EXHAUSTIVE_LENGTH}. */
  static Stream<Input> exhaustive(long margin, int scratchLimit) {
    return IntStream.rangeClosed(2, EXHAUSTIVE_LENGTH)
        .boxed()
        .flatMap(
            n ->
                IntStream.range(1, n)
                    .mapToObj(k -> new Input(k, n - k, margin, Integer.BYTES, scratchLimit)));
  }

  /** Splits on which rotation algorithms are known to go wrong or be slow, in both directions. */
  static List<Input> hard(RotationAlgorithm algorithm) {
    Set<Input> inputs = new LinkedHashSet<>();
    for (long a = 34, b = 55; a + b < LONGEST_FIBONACCI; b += a, a = b - a) {
      addBothWays(inputs, a, b, Integer.BYTES);
      addBothWays(inputs, a, a + b, Long.BYTES);
    }
    for (long n : PRIMES_AND_POWERS) {
      for (long k :
          new long[] {
            1, 2, n / 2 - 1, n / 2, n / 3, n / 3 + 1, n / 4, n / 5, 2 * n / 5, n / 7, 64
          }) {
        addBothWays(inputs, k, n - k, Integer.BYTES);
      }
      addBothWays(inputs, n / 6, 5 * (n / 6), Integer.BYTES);
      addBothWays(inputs, 2 * (n / 5), 3 * (n / 5), Integer.BYTES);
    }
    for (int width : WIDTHS) {
      addScratchEdges(inputs, algorithm, width);
    }
    return inputs.stream().sorted(Input.SMALLEST_FIRST).toList();
  }

  /** Also around half of scratch, since algorithms that need two blocks switch there. */
  private static void addScratchEdges(Set<Input> inputs, RotationAlgorithm algorithm, int width) {
    int scratch = algorithm.scratchSize(2 * LARGEST_EDGE + 1, 3 * LARGEST_EDGE, width);
    for (long edge : new long[] {scratch, scratch / 2, bufferEdge(algorithm, width)}) {
      for (long k = Math.max(1, edge - 1); k <= edge + 1 && edge <= LARGEST_EDGE; k++) {
        addBothWays(inputs, k, k + 1, width);
        addBothWays(inputs, k, 2 * k + k / 2, width);
      }
    }
  }

  /** The longest shorter part for which the algorithm still declares room for all of it. */
  private static long bufferEdge(RotationAlgorithm algorithm, int width) {
    long fits = 0;
    for (long step = LARGEST_EDGE; step > 0; step /= 2) {
      if (algorithm.scratchSize(fits + step, 4L * LARGEST_EDGE, width) >= fits + step) {
        fits += step;
      }
    }
    return fits;
  }

  private static void addBothWays(Set<Input> inputs, long a, long b, int width) {
    inputs.add(new Input(a, b, 3, width));
    inputs.add(new Input(b, a, 0, width));
  }
}
