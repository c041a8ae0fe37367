package dev.rotakit.gate.statistics;

import com.google.common.primitives.Doubles;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;

/**
 * The forks whose ratio is far past the limit, and those as far the other way.
 *
 * <p>It assumes that luck is symmetric: a bad compilation or an interruption is as likely to strike
 * the baseline as the candidate. A regression that shows in only some forks strikes one side.
 *
 * @param slowRatio the median of the slow forks, or NaN
 */
public record Outliers(int slow, int fast, int forks, double slowRatio) {
  /** A pass rules out a slowdown in this share of forks. */
  private static final double SHARE = 0.3;

  private static final double RISK_OF_PASSING = 0.01;

  /** Four standard deviations, as median absolute deviations. */
  private static final double FAR_IN_DEVIATIONS = 4 * 1.4826;

  /**
   * A fork is far out if it stands clear of the usual spread. Whatever that is, the threshold stays
   * between these two multiples of the limit.
   */
  public static Outliers among(
      double[] ratios, double limit, double leastMargin, double mostMargin) {
    if (ratios.length == 0) {
      return new Outliers(0, 0, 0, Double.NaN);
    }
    double median = StatUtils.percentile(ratios, 50);
    double deviation =
        StatUtils.percentile(
            DoubleStream.of(ratios).map(ratio -> Math.abs(Math.log(ratio / median))).toArray(), 50);
    double centre = Math.min(limit, median);
    double far =
        Doubles.constrainToRange(
            centre * Math.exp(FAR_IN_DEVIATIONS * deviation),
            limit * leastMargin,
            limit * mostMargin);
    double[] slow = DoubleStream.of(ratios).filter(ratio -> ratio > far).toArray();
    return new Outliers(
        slow.length,
        (int) DoubleStream.of(ratios).filter(ratio -> ratio < centre * centre / far).count(),
        ratios.length,
        StatUtils.percentile(slow, 50));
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
