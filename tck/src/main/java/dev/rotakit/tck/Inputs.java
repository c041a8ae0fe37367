package dev.rotakit.tck;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The inputs that are the same for every seed. The hard ones are Fibonacci pairs, shifts of 1 and
 * near small fractions, exact multiples, primes, powers of two, and parts near the scratch's
 * length.
 */
final class Inputs {
  static final int EXHAUSTIVE_LENGTH = 64;

  /** A general split, a short part on either side, and equal parts. */
  static final int MAIN_SPLITS = 4;

  private static final long[] PRIMES_AND_POWERS = {
    127, 128, 1000, 1009, 4096, 10_007, 65_536, 65_537, 262_144, 300_007
  };
  private static final long LONGEST_FIBONACCI = 400_000;

  /** Scratch sizes above this are taken to grow with the input, and so have no edge to probe. */
  private static final int LARGEST_EDGE = 1 << 18;

  private Inputs() {}

  /** Every split of every length up to the longest. */
  static List<Input> exhaustive(int longest, Setting setting) {
    return IntStream.rangeClosed(2, longest)
        .boxed()
        .flatMap(n -> IntStream.range(1, n).mapToObj(k -> new Input(k, n - k, setting)))
        .toList();
  }

  /**
   * Splits on which rotation algorithms are known to go wrong or be slow, in both directions, with
   * the edges of the algorithm's scratch at these widths.
   */
  static List<Input> hard(Subject subject, List<Integer> widths) {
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
    widths.forEach(width -> addScratchEdges(inputs, subject, width));
    return inputs.stream().sorted(Input.SMALLEST_FIRST).toList();
  }

  /** One split of each kind that a long range has a path for, the most general first. */
  static List<Input> ofLength(long n, Setting setting) {
    List<Input> inputs = new ArrayList<>(List.of(Input.golden(n, setting)));
    for (long k : new long[] {n - n / 7, n / 2 - 3, 1, n - 1001, n / 2 + 1, n - 1, 1000}) {
      inputs.add(new Input(k, n - k, setting));
    }
    inputs.add(new Input(n / 2, n / 2, setting));
    inputs.add(new Input(n / 3, 2 * (n / 3), setting));
    inputs.add(new Input(3 * (n / 5), 2 * (n / 5), setting));
    return inputs;
  }

  /**
   * Those of {@link #ofLength} and a few more, for checks that may stop after the first {@link
   * #MAIN_SPLITS}. On a short range, some have a part that is not positive.
   */
  static List<Input> mainSplitsFirst(long n, Setting setting) {
    Input fewOnTheLeft = new Input(7, n - 7, setting);
    Input manyOnTheLeft = new Input(n / 7, n - n / 7, setting);
    Input halves = new Input(n / 2, n / 2, setting);
    List<Input> inputs =
        new ArrayList<>(
            List.of(Input.golden(n, setting), fewOnTheLeft, fewOnTheLeft.mirrored(), halves));
    List<Input> others = ofLength(n, setting);
    inputs.addAll(others.subList(1, others.size()));
    inputs.add(manyOnTheLeft);
    inputs.remove(inputs.lastIndexOf(halves));
    return inputs;
  }

  /** Also around half of scratch, since algorithms that need two blocks switch there. */
  private static void addScratchEdges(Set<Input> inputs, Subject subject, int width) {
    Setting setting = Setting.WHOLE.withWidth(width);
    int scratch = subject.slots(new Input(2 * LARGEST_EDGE + 1, 3 * LARGEST_EDGE, setting));
    for (long edge : new long[] {scratch, scratch / 2, bufferEdge(subject, setting)}) {
      for (long k = Math.max(1, edge - 1); k <= edge + 1 && edge <= LARGEST_EDGE; k++) {
        addBothWays(inputs, k, k + 1, width);
        addBothWays(inputs, k, 2 * k + k / 2, width);
      }
    }
  }

  /** The longest shorter part for which the algorithm still declares room for all of it. */
  private static long bufferEdge(Subject subject, Setting setting) {
    long fits = 0;
    for (long step = LARGEST_EDGE; step > 0; step /= 2) {
      if (subject.slots(new Input(fits + step, 4L * LARGEST_EDGE, setting)) >= fits + step) {
        fits += step;
      }
    }
    return fits;
  }

  private static void addBothWays(Set<Input> inputs, long a, long b, int width) {
    inputs.add(new Input(a, b, Setting.USUAL.between(3, 3).withWidth(width)));
    inputs.add(new Input(b, a, Setting.WHOLE.withWidth(width)));
  }
}
