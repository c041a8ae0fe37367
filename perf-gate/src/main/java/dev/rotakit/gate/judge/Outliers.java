package dev.rotakit.gate.judge;

import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;

/**
 * The forks whose ratio is far past the limit, and those as far the other way.
 *
 * <p>It assumes that luck is symmetric: a bad compilation or an interruption is as likely to strike
 * the baseline as the candidate. A regression that shows in only some forks strikes one side.
 */
record Outliers(int slow, int fast, int forks) {
  /** A pass rules out a slowdown in this share of forks. */
  private static final double SHARE = 0.3;

  private static final double RISK_OF_PASSING = 0.01;

  static Outliers among(double[] ratios, double limit, double margin) {
    if (ratios.length == 0) {
      return new Outliers(0, 0, 0);
    }
    double far = limit * margin;
    double centre = Math.min(limit, StatUtils.percentile(ratios, 50));
    return new Outliers(
        (int) DoubleStream.of(ratios).filter(ratio -> ratio > far).count(),
        (int) DoubleStream.of(ratios).filter(ratio -> ratio < centre * centre / far).count(),
        ratios.length);
  }

  Verdict verdict(double riskOfFailing) {
    if (forks == 0) {
      return Verdict.INCONCLUSIVE;
    }
    if (slow > 0 && Medians.chanceOfAtMost(fast, slow + fast, 0.5) <= riskOfFailing) {
      return Verdict.REGRESSED;
    }
    // With no excess at all the first look may pass, at a risk of 0.7^10, or 3%.
    return slow <= fast || Medians.chanceOfAtMost(slow - fast, forks, SHARE) <= RISK_OF_PASSING
        ? Verdict.UNCHANGED
        : Verdict.INCONCLUSIVE;
  }
}
