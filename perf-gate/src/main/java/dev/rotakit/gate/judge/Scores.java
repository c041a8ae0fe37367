package dev.rotakit.gate.judge;

/**
 * What was measured on the baseline or the reference, and on the candidate. NaN is unknown.
 *
 * @param unit {@code ns} or {@code B} for an operation, or empty for a count
 */
public record Scores(double before, double after, String unit) {
  public static final Scores NONE = count(Double.NaN, Double.NaN);

  static Scores nanos(double before, double after) {
    return new Scores(before, after, "ns");
  }

  public static Scores bytes(double before, double after) {
    return new Scores(before, after, "B");
  }

  public static Scores count(double before, double after) {
    return new Scores(before, after, "");
  }
}
