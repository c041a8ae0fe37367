package dev.rotakit.gate.judge;

import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.statistics.Estimate;

/**
 * One judged figure of one benchmark.
 *
 * @param limit NaN where there is none
 * @param isBeyondNoise whether it is inconclusive, yet too slow for any option to pass it
 */
public record Finding(
    String name,
    Measure measure,
    Verdict verdict,
    Estimate estimate,
    double limit,
    String note,
    Scores scores,
    boolean isBeyondNoise) {
  public Finding(
      String name, Measure measure, Verdict verdict, Estimate estimate, double limit, String note) {
    this(name, measure, verdict, estimate, limit, note, Scores.NONE, false);
  }

  public Finding with(Scores measured) {
    return new Finding(name, measure, verdict, estimate, limit, note, measured, isBeyondNoise);
  }

  public boolean isTimeAgainstBaseline() {
    return measure.equals(Measure.TIME_OVER_BASELINE);
  }

  public static Finding note(String name, Measure measure, Verdict verdict, String note) {
    return new Finding(name, measure, verdict, Estimate.UNKNOWN, Double.NaN, note);
  }

  public static Finding failed(String name, Failure failure) {
    return note(
        name,
        Measure.TIME,
        failure.wrongResult() ? Verdict.WRONG : Verdict.UNMEASURED,
        failure.reason());
  }
}
