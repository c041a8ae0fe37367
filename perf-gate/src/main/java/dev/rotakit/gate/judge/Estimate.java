package dev.rotakit.gate.judge;

/** A figure and its confidence interval. NaN stands for what is not known. */
public record Estimate(double value, double low, double high) {
  public static final Estimate UNKNOWN = bare(Double.NaN);

  public static Estimate bare(double value) {
    return new Estimate(value, Double.NaN, Double.NaN);
  }

  /** For a time ratio, where the limit is 1 plus the tolerance. */
  Verdict asChange(double limit) {
    // An unknown bound fails every comparison, and so decides nothing.
    if (low > limit) {
      return Verdict.REGRESSED;
    }
    return high < 1 / limit
        ? Verdict.IMPROVED
        : high <= limit ? Verdict.UNCHANGED : Verdict.INCONCLUSIVE;
  }
}
