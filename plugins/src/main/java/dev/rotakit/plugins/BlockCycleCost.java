package dev.rotakit.plugins;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * What {@link BlockCycle} costs, from the formulas of Valentin Blomer and Kai-Uwe Bux, <i>The cost
 * of cyclic permutations and remainder sums in the Euclidean algorithm</i> (2026).
 *
 * <pre>{@code
 * BlockCycleCost.moves(21, 8, 1); // 58
 * BlockCycleCost.overShifts(1_000_003, 1).mean(); // 1.84557
 * }</pre>
 *
 * <p>An argument outside its stated range throws {@link IllegalArgumentException}.
 */
public final class BlockCycleCost {
  /** Up to this length {@link #overShifts} visits every shift; past it, it samples. */
  private static final long LONGEST_EXACT = 20_000_000;

  private static final int SAMPLES = 2_000_000;
  private static final int INTEGRATION_POINTS = 200_000;

  /** The cost jumps at every fraction, so a remainder this close to 0 is taken to be rounding. */
  private static final double ROUNDING = 1e-9;

  /**
   * Moves per element over the shifts {@code 0 <= k < n}.
   *
   * @param worstShift the smallest shift seen that costs {@code max}
   * @param sampled whether the figures come from a sample, which makes {@code max} a lower bound
   */
  public record Spread(
      double mean, double standardDeviation, double max, long worstShift, boolean sampled) {}

  private BlockCycleCost() {}

  /** The exact count m(n, k, b), in logarithmic time, for {@code 0 <= k <= n <= 2^61}. */
  public static long moves(long length, long shift, long buffer) {
    checkShift(length, shift);
    require(buffer >= 1, "the buffer must be at least 1");
    long moves = 0;
    long n = length;
    long k = Math.min(shift, length - shift);
    while (k > buffer) {
      long blocks = n / k;
      long remainder = n - blocks * k;
      moves += (blocks + 1) * k;
      n = k + remainder;
      k = remainder;
    }
    return k == 0 ? moves : moves + n + k;
  }

  /** The sum of {@code k} and all later remainders of Euclid's algorithm on {@code (n, k)}. */
  public static long remainderSum(long n, long k) {
    checkShift(n, k);
    return k == 0 ? 0 : k + remainderSum(k, n % k);
  }

  /** The real-valued cost μ(ν, κ, β), for {@code 0 <= κ <= ν} and {@code β >= 0}. It bounds m. */
  public static double mu(double length, double shift, double buffer) {
    require(
        0 <= shift && shift <= length && Double.isFinite(length) && buffer >= 0,
        "expected 0 <= shift <= length and buffer >= 0");
    double negligible = length * ROUNDING;
    double cost = 0;
    double n = length;
    double k = Math.min(shift, length - shift);
    while (k > buffer + negligible) {
      double blocks = Math.floor((n + negligible) / k);
      double remainder = Math.max(0, n - blocks * k);
      cost += (blocks + 1) * k;
      n = k + remainder;
      k = remainder;
    }
    return cost + n + k;
  }

  /** The cost curve f: moves per element without a buffer, at the split {@code x} in [0, 1]. */
  public static double curve(double x) {
    return mu(1, x, 0);
  }

  /** Mean moves per element over all splits, with a buffer of this share of the length. */
  public static double expectedCost(double bufferShare) {
    // Steps of an irrational size spread evenly and avoid the fractions at which the cost jumps.
    double step = (Math.sqrt(5) - 1) / 2;
    return IntStream.rangeClosed(1, INTEGRATION_POINTS)
            .mapToDouble(i -> mu(1, i * step % 1, bufferShare))
            .sum()
        / INTEGRATION_POINTS;
  }

  /** Exact for lengths up to 20 million; past that, from two million seeded shifts. */
  public static Spread overShifts(long length, long buffer) {
    require(length >= 1, "the length must be at least 1");
    boolean sampled = length > LONGEST_EXACT;
    long count = sampled ? SAMPLES : length;
    SplittableRandom random = new SplittableRandom(length);
    double sum = 0;
    double squares = 0;
    long most = -1;
    long worstShift = 0;
    for (long i = 0; i < count; i++) {
      long shift = sampled ? random.nextLong(length) : i;
      long moves = moves(length, shift, buffer);
      double perElement = (double) moves / length;
      sum += perElement;
      squares += perElement * perElement;
      if (moves > most) {
        most = moves;
        worstShift = Math.min(shift, length - shift);
      }
    }
    double mean = sum / count;
    return new Spread(
        mean,
        Math.sqrt(Math.max(0, squares / count - mean * mean)),
        (double) most / length,
        worstShift,
        sampled);
  }

  /** The constant C, from its series over coprime pairs. */
  public static double constantFromCoprimePairs() {
    return CostSeries.overCoprimePairs();
  }

  /** The constant C, from its series over all pairs and ζ(3). */
  public static double constantFromAllPairs() {
    return CostSeries.overAllPairs();
  }

  /** D = 1 + 4C, the mean moves per element as the length grows. */
  public static double limit() {
    return 1 + 4 * constantFromAllPairs();
  }

  private static void checkShift(long length, long shift) {
    if (shift < 0 || length < shift || length > 1L << 61) {
      throw new IllegalArgumentException(
          "expected 0 <= shift <= length <= 2^61, not shift " + shift + " and length " + length);
    }
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
