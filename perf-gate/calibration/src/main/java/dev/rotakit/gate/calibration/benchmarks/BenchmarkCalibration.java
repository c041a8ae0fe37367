package dev.rotakit.gate.calibration.benchmarks;

import dev.rotakit.gate.benchmarks.BenchmarkPlan;
import dev.rotakit.gate.benchmarks.BenchmarkRun;
import dev.rotakit.gate.benchmarks.Shortcuts;
import dev.rotakit.gate.benchmarks.Suite;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.calibration.noise.BurstyLoad;
import dev.rotakit.gate.compare.Comparison;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Shard;
import dev.rotakit.gate.run.MachineLock;
import dev.rotakit.gate.run.Run;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Builds our benchmarks with and without an edit, and runs on the two what {@code gate
 * --benchmarks} runs.
 *
 * @param includes empty for each scenario's own
 * @param runs 0 for each scenario's own number
 * @param withPlainJmh whether plain JMH gets the same edits and the same time
 */
public record BenchmarkCalibration(
    List<Pattern> includes, int runs, boolean withPlainJmh, List<String> jvmArgs, PrintWriter out) {
  public List<Tally> run(List<BenchmarkScenario> scenarios) {
    return MachineLock.holding(
        out,
        () ->
            scenarios.stream()
                .flatMap(
                    scenario ->
                        (scenario == BenchmarkScenario.LOADED
                                ? BurstyLoad.during(() -> tallies(scenario))
                                : tallies(scenario))
                            .stream())
                .toList());
  }

  private Collection<Tally> tallies(BenchmarkScenario scenario) {
    Map<String, Tally> byJudge = new LinkedHashMap<>();
    for (int run = 0; run < (runs > 0 ? runs : scenario.runs); run++) {
      Edit edit = scenario.edit(run);
      TempFolder.during(
              folder ->
                  once(scenario, edit, new Both<>(Edit.NONE.buildIn(folder), edit.buildIn(folder))))
          .forEach(tally -> byJudge.merge(tally.judge(), tally, Tally::plus));
    }
    return byJudge.values();
  }

  private List<Tally> once(BenchmarkScenario scenario, Edit edit, Both<BenchmarkBuild> builds) {
    CompareRules rules =
        new CompareRules(
            includes.isEmpty() ? List.of(scenario.usualInclude(edit)) : includes,
            List.of(),
            scenario.tolerance,
            List.of(),
            false,
            Judgement.Outcome.INCONCLUSIVE);
    BenchmarkPlan plan = new BenchmarkPlan(List.of(Suite.of(builds)), scenario.jmhArgs(), rules);
    JmhSettings settings = new JmhSettings(scenario.jmhArgs(), jvmArgs, Optional.empty());
    long started = System.nanoTime();
    Run.Measured measured =
        new BenchmarkRun(
                plan,
                settings,
                Shard.WHOLE,
                /* measuresAll= */ false,
                Optional.empty(),
                Shortcuts.none())
            .run(Optional.empty(), soFar -> {}, /* explains= */ true, out);
    double seconds = (System.nanoTime() - started) / 1e9;
    List<Tally> tallies = new ArrayList<>();
    tallies.add(
        Tally.of(scenario, "gate", edit, measured.findings(), measured.explanations(), seconds));
    tell(scenario, "gate", measured.findings(), seconds);
    for (Explanation explanation : measured.explanations()) {
      out.println(
          "  slowed: %s; named first: %s"
              .formatted(
                  edit.slowed().isEmpty() ? "nothing" : edit.slowed(),
                  String.join(", ", Tally.firstNamed(explanation))));
    }
    measured.warnings().forEach(warning -> out.println("  " + warning));
    if (withPlainJmh) {
      started = System.nanoTime();
      Both<List<JmhRow>> rows =
          scenario.isUneven()
              ? PlainRuns.asWritten(builds, plan.listed(), scenario.jmhArgs(), jvmArgs)
              : PlainRuns.measure(builds, plan.listed(), seconds, jvmArgs);
      seconds = (System.nanoTime() - started) / 1e9;
      List<Finding> compared =
          Comparison.judge(rows.baseline(), rows.candidate(), rules, false).findings();
      tallies.add(
          Tally.of(
              scenario,
              "JMH, subtracted",
              edit,
              PlainRuns.subtract(rows, scenario.tolerance),
              List.of(),
              seconds));
      tallies.add(Tally.of(scenario, "JMH, compare", edit, compared, List.of(), seconds));
      tell(scenario, "JMH", compared, seconds);
    }
    return tallies;
  }

  private void tell(
      BenchmarkScenario scenario, String judge, List<Finding> findings, double seconds) {
    out.println("%s, %s, %s s:".formatted(scenario, judge, Numbers.fixed(seconds, 0)));
    findings.stream()
        .filter(f -> f.isTimeAgainstBaseline() || f.verdict() != Verdict.UNCHANGED)
        .forEach(
            f ->
                out.println(
                    "  %s %s: %s"
                        .formatted(
                            f.verdict(),
                            f.name().replace(Computing.class.getPackageName() + ".", ""),
                            f.note())));
  }
}
