package dev.rotakit.gate.calibration.benchmarks;

import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How often one way of judging was right, in verdicts on the time of a benchmark.
 *
 * @param slowed the verdicts on benchmarks that the edit slowed
 * @param falseAlarms the benchmarks that failed in any figure though they were not slowed
 * @param named the runs whose profile has the slowed method among its first three
 */
public record Tally(
    String scenario,
    String judge,
    int runs,
    int verdicts,
    int slowed,
    int caught,
    int falseAlarms,
    int inconclusive,
    int named,
    double seconds) {
  private static final int FIRST_NAMED = 3;

  static Tally of(
      BenchmarkScenario scenario,
      String judge,
      Edit edit,
      List<Finding> findings,
      List<Explanation> explanations,
      double seconds) {
    Map<String, List<Finding>> byBenchmark =
        findings.stream().collect(Collectors.groupingBy(f -> f.subject().whole().title()));
    int slowed = 0;
    int caught = 0;
    int falseAlarms = 0;
    int inconclusive = 0;
    for (Map.Entry<String, List<Finding>> benchmark : byBenchmark.entrySet()) {
      List<Finding> own = benchmark.getValue();
      boolean isSlowed = edit.slows(benchmark.getKey());
      boolean fails =
          own.stream()
              .anyMatch(
                  f ->
                      f.verdict().fails() && (!isSlowed || f.measure().equals(scenario.measure())));
      slowed += isSlowed ? 1 : 0;
      caught += isSlowed && fails ? 1 : 0;
      falseAlarms += !isSlowed && fails ? 1 : 0;
      inconclusive += !fails && own.stream().anyMatch(f -> f.verdict().isUndecided()) ? 1 : 0;
    }
    boolean isNamed =
        explanations.stream()
            .flatMap(e -> firstNamed(e).stream())
            .anyMatch(method -> method.endsWith("." + edit.slowed()));
    return new Tally(
        scenario.toString(),
        judge,
        1,
        byBenchmark.size(),
        slowed,
        caught,
        falseAlarms,
        inconclusive,
        isNamed ? 1 : 0,
        seconds);
  }

  static List<String> firstNamed(Explanation explanation) {
    return explanation.rises().stream().limit(FIRST_NAMED).map(Explanation.Share::method).toList();
  }

  Tally plus(Tally other) {
    return new Tally(
        scenario,
        judge,
        runs + other.runs,
        verdicts + other.verdicts,
        slowed + other.slowed,
        caught + other.caught,
        falseAlarms + other.falseAlarms,
        inconclusive + other.inconclusive,
        named + other.named,
        seconds + other.seconds);
  }
}
