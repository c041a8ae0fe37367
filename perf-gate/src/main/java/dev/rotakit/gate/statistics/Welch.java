package dev.rotakit.gate.statistics;

import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Welch's intervals for a ratio, on the log scale. The risk is shared as {@link SequentialTest}
 * says.
 */
public final class Welch {
  private Welch() {}

  /** From two independent samples of a cost, looked at once. */
  public static Estimate unpaired(Sample base, Sample candidate, int comparisons) {
    double a = base.relativeError() * base.relativeError();
    double b = candidate.relativeError() * candidate.relativeError();
    double freedom =
        (a + b) * (a + b) / (a * a / (base.count() - 1) + b * b / (candidate.count() - 1));
    double ratio = candidate.cost() / base.cost();
    return a + b > 0 ? around(ratio, Math.sqrt(a + b), freedom, comparisons) : Estimate.bare(ratio);
  }

  private static Estimate around(double ratio, double logError, double freedom, int comparisons) {
    TDistribution t = new TDistribution(freedom);
    double below = t.inverseCumulativeProbability(1 - SequentialTest.RISK / comparisons);
    double above = t.inverseCumulativeProbability(1 - SequentialTest.RISK);
    return new Estimate(
        ratio, ratio * Math.exp(-below * logError), ratio * Math.exp(above * logError));
  }
}
