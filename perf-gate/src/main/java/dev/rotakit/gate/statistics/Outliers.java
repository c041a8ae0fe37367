package dev.rotakit.gate.statistics;

import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;

/**
 * The forks whose ratio is far past the limit, and those as far the other way.
 *
 * <p>It assumes that luck is symmetric: a bad compilation or an interruption is as likely to strike
 * the baseline as the candidate. A regression that shows in only some forks strikes one side.
 */
public record Outliers(int slow, int fast, int forks) {
  /** A pass rules out a slowdown in this share of forks. */
  private static final double SHARE = 0.3;

  private static final double RISK_OF_PASSING = 0.01;

  public static Outliers among(double[] ratios, double limit, double margin) {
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

  /** Whether the slow forks outnumber the fast ones by more than luck would. */
  public boolean showASlowdown(double risk) {
    return slow > 0 && SignTest.chanceOfAtMost(fast, slow + fast, 0.5) <= risk;
  }

  /** With no excess at all the first look may say so, at a risk of 0.7^10, or 3%. */
  public boolean ruleOutASlowdown() {
    return forks > 0
        && (slow <= fast || SignTest.chanceOfAtMost(slow - fast, forks, SHARE) <= RISK_OF_PASSING);
  }
}
