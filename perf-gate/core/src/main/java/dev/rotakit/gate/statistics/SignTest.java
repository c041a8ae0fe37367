package dev.rotakit.gate.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * Intervals for a median, from the sign test. They assume only that forks are independent, so no
 * tail, however heavy, misleads them.
 */
public final class SignTest {
  private record Tail(int hits, int tries, double chanceOfAHit) {}

  /** Every benchmark asks for the same few, at every look. */
  private static final Map<Tail, Double> CHANCES = new ConcurrentHashMap<>();

  private SignTest() {}

  /** Each bound is wrong with at most this risk. Too few values give no bounds. */
  public static Estimate of(double[] values, double risk) {
    if (values.length == 0) {
      return Estimate.UNKNOWN;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    int beyond = -1;
    while (chanceOfAtMost(beyond + 1, sorted.length, 0.5) <= risk) {
      beyond++;
    }
    return beyond < 0
        ? Estimate.bare(median)
        : new Estimate(median, sorted[beyond], sorted[sorted.length - 1 - beyond]);
  }

  static double chanceOfAtMost(int hits, int tries, double chanceOfAHit) {
    return CHANCES.computeIfAbsent(
        new Tail(hits, tries, chanceOfAHit),
        unused -> new BinomialDistribution(tries, chanceOfAHit).cumulativeProbability(hits));
  }

  public static <T> double percentile(List<T> samples, ToDoubleFunction<T> figure, int rank) {
    return StatUtils.percentile(samples.stream().mapToDouble(figure).toArray(), rank);
  }
}
