package dev.rotakit.gate.judge;

import java.util.Arrays;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * Intervals for a median, from the sign test. They assume only that forks are independent, so no
 * tail, however heavy, misleads them.
 */
public final class Medians {
  private Medians() {}

  /** Each bound is wrong with at most this risk. Too few values give no bounds. */
  public static Estimate of(double[] values, double risk) {
    if (values.length == 0) {
      return Estimate.UNKNOWN;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double median = StatUtils.percentile(sorted, 50);
    int beyond = -1;
    while (chanceOfAtMost(beyond + 1, sorted.length, 0.5) <= risk) {
      beyond++;
    }
    return beyond < 0
        ? Estimate.bare(median)
        : new Estimate(median, sorted[beyond], sorted[sorted.length - 1 - beyond]);
  }

  static double chanceOfAtMost(int hits, int tries, double chanceOfAHit) {
    return new BinomialDistribution(tries, chanceOfAHit).cumulativeProbability(hits);
  }

  /** Holds the median to a limit. Failing takes more certainty than the interval shows. */
  static Verdict judge(double[] ratios, double limit, double riskOfFailing) {
    Verdict verdict = of(ratios, Looks.RISK_OF_A_LOOK).asChange(limit);
    return verdict != Verdict.REGRESSED || of(ratios, riskOfFailing).low() > limit
        ? verdict
        : Verdict.INCONCLUSIVE;
  }
}
