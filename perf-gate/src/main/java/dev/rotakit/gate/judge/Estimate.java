package dev.rotakit.gate.judge;

/** A figure and its confidence interval. NaN stands for what is not known. */
public record Estimate(double value, double low, double high) {
  public static final Estimate UNKNOWN = bare(Double.NaN);

  public static Estimate bare(double value) {
    return new Estimate(value, Double.NaN, Double.NaN);
  }

  /** For a time ratio, where the limit is 1 plus the tolerance. */
  Verdict asChange(double limit) {
    Verdict verdict = asSpending(limit);
    return verdict != Verdict.WITHIN_BUDGET
        ? verdict
        : high < 1 / limit ? Verdict.IMPROVED : Verdict.UNCHANGED;
  }

  /** An unknown bound fails both comparisons, and so decides nothing. */
  Verdict asSpending(double limit) {
    return low > limit
        ? Verdict.REGRESSED
        : high <= limit ? Verdict.WITHIN_BUDGET : Verdict.INCONCLUSIVE;
  }
}
