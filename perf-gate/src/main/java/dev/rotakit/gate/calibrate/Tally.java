package dev.rotakit.gate.calibrate;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * How the gates of one scenario ended.
 *
 * @param cell the algorithm, whose cells are the default ones
 * @param located the runs that failed on a cell where the regression is
 * @param meanRatio the time over the baseline's, in those cells if there are any
 */
public record Tally(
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
  record Trial(Judgement judgement, double seconds) {
    Optional<Finding> located(Scenario scenario) {
      return judgement.findings().stream()
          .filter(finding -> finding.verdict().fails() && scenario.isAt(finding))
          .findFirst();
    }
  }

  static Tally of(String algorithm, Scenario scenario, List<Trial> trials) {
    DoubleSummaryStatistics seconds =
        trials.stream().mapToDouble(Trial::seconds).summaryStatistics();
    List<Finding> times =
        trials.stream()
            .flatMap(trial -> trial.judgement.findings().stream())
            .filter(f -> f.metric().startsWith("time") && Double.isFinite(f.estimate().value()))
            .toList();
    List<Finding> planted =
        times.stream().filter(f -> f.verdict().fails() && scenario.isAt(f)).toList();
    return new Tally(
        algorithm,
        scenario.toString(),
        scenario.tolerance,
        trials.size(),
        count(trials, Judgement.Outcome.FAILED),
        trials.stream().filter(trial -> trial.located(scenario).isPresent()).count(),
        count(trials, Judgement.Outcome.INCONCLUSIVE),
        count(trials, Judgement.Outcome.PASSED),
        (planted.isEmpty() ? times : planted)
            .stream().mapToDouble(f -> f.estimate().value()).average().orElse(Double.NaN),
        seconds.getAverage(),
        seconds.getMax(),
        times.stream().filter(f -> !f.verdict().isUndecided()).count() * 60 / seconds.getSum());
  }

  private static long count(List<Trial> trials, Judgement.Outcome outcome) {
    return trials.stream().filter(trial -> trial.judgement.outcome() == outcome).count();
  }
}
