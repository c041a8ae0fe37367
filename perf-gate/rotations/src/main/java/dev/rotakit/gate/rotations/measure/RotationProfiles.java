package dev.rotakit.gate.rotations.measure;

import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhRunner;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.benchmarks.profile.Explainer;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.rotations.plan.CellPlan;
import dev.rotakit.gate.rotations.plan.GatedCell;
import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.run.Jvm;
import dev.rotakit.gate.run.Progress;
import dev.rotakit.gate.run.Run;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Mode;

/**
 * Profiles the worst cell of each algorithm that is slower than its baseline, on our JMH benchmark.
 */
public final class RotationProfiles {
  private static final Duration PROFILING_TIME = Duration.ofSeconds(15);
  private static final Iterations WARM_UP = new Iterations(3, Duration.ofMillis(500));
  private static final Iterations MEASUREMENT = new Iterations(3, Duration.ofSeconds(1));

  private RotationProfiles() {}

  public static Run.Measured addTo(
      Run.Measured measured, CellPlan plan, CellSettings settings, PrintWriter out) {
    Map<String, Finding> worst = new LinkedHashMap<>();
    Map<Subject, GatedCell> cells = new HashMap<>();
    plan.cells().stream()
        .filter(GatedCell::isAgainstBaseline)
        .forEach(gated -> cells.put(gated.cell(), gated));
    for (Finding finding : measured.findings().stream().sorted(Summary.WORST_FIRST).toList()) {
      GatedCell gated = cells.get(finding.subject());
      boolean hasTotals =
          Double.isFinite(finding.scores().before()) && finding.scores().unit() != Unit.COUNT;
      if (gated != null
          && hasTotals
          && finding.verdict() == Verdict.REGRESSED
          && (finding.isTimeAgainstBaseline() || finding.measure().equals(CostJudge.ALLOCATION))) {
        worst.putIfAbsent(gated.group() + " " + finding.measure(), finding);
      }
    }
    List<String> warnings = new ArrayList<>(measured.warnings());
    List<Explainer.Regression> regressions =
        worst.values().stream()
            .map(
                finding ->
                    regression(finding, Objects.requireNonNull(cells.get(finding.subject()))))
            .toList();
    return new Run.Measured(
        measured.rows(),
        measured.findings(),
        warnings,
        measured.leftOut(),
        explain(regressions, settings, out, warnings::add).stream()
            .map(each -> each.marking(plan.differences().placesInAStack()))
            .toList(),
        measured.differences(),
        List.of(),
        "");
  }

  private static List<Explanation> explain(
      List<Explainer.Regression> regressions,
      CellSettings settings,
      PrintWriter out,
      Consumer<String> warn) {
    try (Progress progress = new Progress(out)) {
      return regressions.isEmpty()
          ? List.of()
          : JmhRunner.with(
              new JmhSettings(JmhArgs.parse(List.of()), settings.jvmArgs(), settings.timeout()),
              runner -> new Explainer(runner, progress, warn).explain(regressions, PROFILING_TIME));
    }
  }

  private static Explainer.Regression regression(Finding finding, GatedCell gated) {
    Scores scores = finding.scores();
    return new Explainer.Regression(
        finding.name(),
        finding,
        new Scores(scores.before(), finding.measured(), scores.unit()),
        new Both<>(
            side(JmhSide.BASELINE, gated.control()), side(JmhSide.CANDIDATE, gated.candidate())),
        Schedule.wholeForks(new Phases(WARM_UP, MEASUREMENT)));
  }

  private static JmhSide side(String role, Side side) {
    JmhRow.Key key =
        new JmhRow.Key(
            Sweep.BENCHMARK, Mode.AverageTime.shortLabel(), 1, new TreeMap<>(side.cell().params()));
    return new JmhSide(
        role,
        new BenchmarkBuild(
            BenchmarkBuild.ours().classPath(),
            Jvm.OURS.hosted(List.of(), side.build().asEnvironment()),
            List.of()),
        ListedBenchmark.plain(key),
        List.of());
  }
}
