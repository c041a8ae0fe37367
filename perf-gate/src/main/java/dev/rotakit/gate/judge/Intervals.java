package dev.rotakit.gate.judge;

import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * Student intervals for a ratio, on the log scale.
 *
 * <p>One cell can fail a whole run, so the lower bound shares the risk among all cells. A run
 * passes only if every cell does, so the upper bound need not. Both share it among the looks.
 */
public final class Intervals {
  /** The fork counts at which a match is judged. Even, since the load order alternates. */
  public static final List<Integer> LOOKS = List.of(4, 6, 8, 12, 16, 24, 32);

  /** The chance of a false alarm, and of a false pass, for code that sits exactly on its limit. */
  private static final double RISK = 0.05;

  private Intervals() {}

  /** From one ratio for each fork. Forks since the last look do not count yet. */
  static Estimate paired(List<Double> ratios, int cells) {
    int n = LOOKS.stream().filter(look -> look <= ratios.size()).reduce((a, b) -> b).orElse(0);
    double[] logs =
        ratios.stream().limit(n == 0 ? ratios.size() : n).mapToDouble(Math::log).toArray();
    double ratio = Math.exp(StatUtils.mean(logs));
    return n == 0
        ? Estimate.bare(ratio)
        : around(ratio, Math.sqrt(StatUtils.variance(logs) / n), n - 1, cells, LOOKS.size());
  }

  /** From two independent samples of a cost, looked at once. */
  static Estimate unpaired(Sample base, Sample candidate, int cells) {
    double a = base.relativeError() * base.relativeError();
    double b = candidate.relativeError() * candidate.relativeError();
    // With equal counts Student's test is robust to unequal variances; otherwise Welch's is needed.
    double freedom =
        base.count() == candidate.count()
            ? 2.0 * (base.count() - 1)
            : (a + b) * (a + b) / (a * a / (base.count() - 1) + b * b / (candidate.count() - 1));
    double ratio = candidate.cost() / base.cost();
    return a + b > 0 ? around(ratio, Math.sqrt(a + b), freedom, cells, 1) : Estimate.bare(ratio);
  }

  private static Estimate around(
      double ratio, double logError, double freedom, int cells, int looks) {
    TDistribution t = new TDistribution(freedom);
    double below = t.inverseCumulativeProbability(1 - RISK / looks / cells);
    double above = t.inverseCumulativeProbability(1 - RISK / looks);
    return new Estimate(
        ratio, ratio * Math.exp(-below * logError), ratio * Math.exp(above * logError));
  }
}
