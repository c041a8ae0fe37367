package dev.rotakit.gate.rotations.tune;

import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.statistics.Estimate;
import dev.rotakit.gate.statistics.SignTest;
import java.util.List;

/** Judges a candidate for a profile by its time over the default's, in each fork so far. */
public final class GainJudge {
  /** The slowest that the interval may reach. A smaller gain is not worth a line. */
  private static final double WINNING = 0.98;

  /**
   * So a win takes 7 forks, 11 if one of them was too slow, and 14 if two were. Over those three
   * looks, a candidate that is right at {@link #WINNING} wins 1.4% of the time.
   */
  private static final double RISK = 0.01;

  private static final int MOST_SLOW_FORKS = 2;

  /** One fork settles a limit only if it is this far from it. */
  private static final double CLEAR = 1.15;

  private GainJudge() {}

  public static Estimate estimate(List<Double> ratios) {
    return SignTest.of(ratios.stream().mapToDouble(Double::doubleValue).toArray(), RISK);
  }

  /** Improved, unchanged if it cannot win any more, or inconclusive. */
  public static Verdict gain(List<Double> ratios) {
    Estimate estimate = estimate(ratios);
    if (estimate.high() <= WINNING) {
      return Verdict.IMPROVED;
    }
    long slow = countAbove(ratios, WINNING);
    return slow > MOST_SLOW_FORKS || (slow > 1 && estimate.value() > WINNING)
        ? Verdict.UNCHANGED
        : Verdict.INCONCLUSIVE;
  }

  /** Regressed or within budget by two forks of three, or inconclusive. */
  public static Verdict against(double limit, List<Double> ratios) {
    if (ratios.size() == 1 && ratios.get(0) * CLEAR <= limit) {
      return Verdict.WITHIN_BUDGET;
    }
    long slow = countAbove(ratios, limit);
    return slow > 1
        ? Verdict.REGRESSED
        : ratios.size() - slow > 1 ? Verdict.WITHIN_BUDGET : Verdict.INCONCLUSIVE;
  }

  private static long countAbove(List<Double> ratios, double limit) {
    return ratios.stream().filter(ratio -> ratio > limit).count();
  }
}
