package dev.rotakit.gate.calibration.rotations;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.Summary;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * How the gates of one scenario ended.
 *
 * @param cell the algorithm, whose cells are the default ones
 * @param located the runs that failed, and whose first row is a cell where the regression is
 * @param meanRatio the time over the baseline's, in those cells if there are any
 */
public record ScenarioResult(
    String cell,
    String scenario,
    double tolerance,
    int runs,
    long failed,
    long located,
    long inconclusive,
    long passed,
    double meanRatio,
    double meanSeconds,
    double maxSeconds,
    double cellsPerMinute) {
  /** One gate. */
  record GateRun(Judgement judgement, double seconds) {
    Finding firstRow() {
      return Collections.min(judgement.findings(), Summary.WORST_FIRST);
    }

    boolean isLocated(Scenario scenario) {
      return firstRow().verdict().fails() && scenario.isAt(firstRow());
    }
  }

  static ScenarioResult of(String algorithm, Scenario scenario, List<GateRun> runs) {
    DoubleSummaryStatistics seconds =
        runs.stream().mapToDouble(GateRun::seconds).summaryStatistics();
    List<Finding> times =
        runs.stream()
            .flatMap(run -> run.judgement.findings().stream())
            .filter(f -> f.isTimeAgainstBaseline() && Double.isFinite(f.estimate().value()))
            .toList();
    List<Finding> planted =
        times.stream().filter(f -> f.verdict().fails() && scenario.isAt(f)).toList();
    return new ScenarioResult(
        algorithm,
        scenario.toString(),
        scenario.tolerance,
        runs.size(),
        count(runs, Judgement.Outcome.FAILED),
        runs.stream().filter(run -> run.isLocated(scenario)).count(),
        count(runs, Judgement.Outcome.INCONCLUSIVE),
        count(runs, Judgement.Outcome.PASSED),
        (planted.isEmpty() ? times : planted)
            .stream().mapToDouble(f -> f.estimate().value()).average().orElse(Double.NaN),
        seconds.getAverage(),
        seconds.getMax(),
        times.stream().filter(f -> !f.verdict().isUndecided()).count() * 60 / seconds.getSum());
  }

  private static long count(List<GateRun> runs, Judgement.Outcome outcome) {
    return runs.stream().filter(run -> run.judgement.outcome() == outcome).count();
  }
}
