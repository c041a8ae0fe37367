package dev.rotakit.gate.statistics;

import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * Student's t intervals for a ratio, on the log scale. The risk is shared as {@link SequentialTest}
 * says.
 */
public final class TTest {
  private TTest() {}

  /** Welch's, from two independent samples of a cost, looked at once. */
  public static Estimate unpaired(Sample base, Sample candidate, int comparisons) {
    double a = base.relativeError() * base.relativeError();
    double b = candidate.relativeError() * candidate.relativeError();
    double freedom =
        (a + b) * (a + b) / (a * a / (base.count() - 1) + b * b / (candidate.count() - 1));
    double ratio = candidate.cost() / base.cost();
    return around(
        ratio, Math.sqrt(a + b), freedom, SequentialTest.RISK / comparisons, SequentialTest.RISK);
  }

  /** From the ratios of pairs that were measured side by side, looked at once. */
  public static Estimate paired(double[] ratios, int comparisons) {
    return paired(ratios, SequentialTest.RISK / comparisons, SequentialTest.RISK);
  }

  static Estimate paired(double[] ratios, double riskBelow, double riskAbove) {
    if (ratios.length == 0) {
      return Estimate.UNKNOWN;
    }
    double[] logs = DoubleStream.of(ratios).map(Math::log).toArray();
    double error = Math.sqrt(StatUtils.variance(logs) / logs.length);
    return around(Math.exp(StatUtils.mean(logs)), error, logs.length - 1, riskBelow, riskAbove);
  }

  private static Estimate around(
      double ratio, double logError, double freedom, double riskBelow, double riskAbove) {
    if (Double.isNaN(logError) || logError == 0) {
      return Estimate.bare(ratio);
    }
    TDistribution t = new TDistribution(freedom);
    double below = t.inverseCumulativeProbability(1 - riskBelow);
    double above = t.inverseCumulativeProbability(1 - riskAbove);
    return new Estimate(
        ratio, ratio * Math.exp(-below * logError), ratio * Math.exp(above * logError));
  }
}
