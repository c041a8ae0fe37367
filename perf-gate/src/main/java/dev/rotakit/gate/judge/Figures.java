package dev.rotakit.gate.judge;

/**
 * What was measured on the baseline or the reference, and on the candidate. NaN is unknown.
 *
 * @param unit {@code ns} or {@code B} for an operation, or empty for a count
 */
public record Figures(double before, double after, String unit) {
  public static final Figures NONE = count(Double.NaN, Double.NaN);

  static Figures nanos(double before, double after) {
    return new Figures(before, after, "ns");
  }

  static Figures bytes(double before, double after) {
    return new Figures(before, after, "B");
  }

  static Figures count(double before, double after) {
    return new Figures(before, after, "");
  }
}
