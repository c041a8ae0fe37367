package dev.rotakit.gate.statistics;

/** A figure and its confidence interval. NaN stands for what is not known. */
public record Estimate(double value, double low, double high) {
  public static final Estimate UNKNOWN = bare(Double.NaN);

  public static Estimate bare(double value) {
    return new Estimate(value, Double.NaN, Double.NaN);
  }
}
