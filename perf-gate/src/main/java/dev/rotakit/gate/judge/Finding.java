package dev.rotakit.gate.judge;

import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.GatePlan;
import dev.rotakit.gate.results.Failure;
import java.util.List;
import java.util.Map;

/**
 * One judged figure of one cell or benchmark.
 *
 * @param limit NaN where there is none
 * @param isBeyondNoise whether it is inconclusive, yet too slow for any option to pass it
 */
public record Finding(
    String name,
    String metric,
    Verdict verdict,
    Estimate estimate,
    double limit,
    String note,
    Figures figures,
    boolean isBeyondNoise) {
  Finding(
      String name, String metric, Verdict verdict, Estimate estimate, double limit, String note) {
    this(name, metric, verdict, estimate, limit, note, Figures.NONE, false);
  }

  Finding with(Figures measured) {
    return new Finding(name, metric, verdict, estimate, limit, note, measured, isBeyondNoise);
  }

  /** Otherwise its estimate and limit are amounts. */
  public boolean isRatio() {
    return metric.contains(" / ");
  }

  public boolean isTimeAgainstBaseline() {
    return metric.equals(TimeJudge.AGAINST_BASELINE);
  }

  public static Finding note(String name, String metric, Verdict verdict, String note) {
    return new Finding(name, metric, verdict, Estimate.UNKNOWN, Double.NaN, note);
  }

  public static List<Finding> about(Map<Cell, Failure> failures) {
    return failures.entrySet().stream()
        .map(
            e ->
                note(
                    e.getKey().toString(),
                    "time",
                    e.getValue().wrongResult() ? Verdict.WRONG : Verdict.UNMEASURED,
                    e.getValue().reason()))
        .toList();
  }

  public static Finding untimed(String algorithm, GatePlan.Untimed why) {
    String metric = TimeJudge.AGAINST_BASELINE;
    return switch (why) {
      case NEW -> note(algorithm, metric, Verdict.NEW, "not in the baseline");
      case MISSING -> note(algorithm, metric, Verdict.MISSING, "not in the candidate");
      case IDENTICAL ->
          note(
              algorithm,
              metric,
              Verdict.UNCHANGED,
              "not timed: all that it can reach is identical");
    };
  }
}
