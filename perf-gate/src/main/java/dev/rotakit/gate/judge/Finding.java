package dev.rotakit.gate.judge;

/** One judged figure of one cell or benchmark. The limit is NaN where there is none. */
public record Finding(
    String name, String metric, Verdict verdict, Estimate estimate, double limit, String note) {
  public static Finding note(String name, String metric, Verdict verdict, String note) {
    return new Finding(name, metric, verdict, Estimate.UNKNOWN, Double.NaN, note);
  }
}
