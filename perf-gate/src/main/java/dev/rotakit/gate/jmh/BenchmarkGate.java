package dev.rotakit.gate.jmh;

import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.profile.Explainer;
import dev.rotakit.gate.jmh.run.JmhRunner;
import dev.rotakit.gate.jmh.run.JmhSettings;
import dev.rotakit.gate.jmh.run.Pilot;
import dev.rotakit.gate.judge.AllocationJudge;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.PairedFork;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.results.JoinedForks;
import dev.rotakit.gate.run.ForkGroup;
import dev.rotakit.gate.run.ForkLoop;
import dev.rotakit.gate.run.Progress;
import dev.rotakit.gate.run.Run;
import dev.rotakit.gate.statistics.SequentialTest;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Times the benchmarks of a plan until they are decided, and then profiles those that regressed.
 */
public final class BenchmarkGate {
  private static final Duration PROFILING_TIME = Duration.ofMinutes(2);

  private final BenchmarkPlan.Part plan;
  private final JmhSettings settings;
  private final SequentialTest test;
  private final List<Finding> findings;
  private final List<String> warnings;
  private final List<JoinedForks> rows = new ArrayList<>();
  private final List<Explainer.Regression> regressions = new ArrayList<>();

  private BenchmarkGate(BenchmarkPlan.Part plan, JmhSettings settings) {
    this.plan = plan;
    this.settings = settings;
    test = testFor(plan.timesInAll(), settings.jmhArgs());
    findings = new ArrayList<>(plan.untimed());
    warnings = new ArrayList<>(plan.warnings());
  }

  public static Run.Measured run(
      BenchmarkPlan.Part plan,
      JmhSettings settings,
      Optional<Duration> timeLimit,
      PrintWriter out) {
    BenchmarkGate gate = new BenchmarkGate(plan, settings);
    List<Explanation> explanations = List.of();
    if (!plan.timed().isEmpty()) {
      out.println(
          new TimeEstimate(plan.timed(), settings.jmhArgs(), gate.test).announcement(timeLimit));
      try (Progress progress = new Progress(out)) {
        explanations =
            JmhRunner.with(settings, runner -> gate.measure(runner, timeLimit, progress));
      }
    }
    return new Run.Measured(gate.rows, gate.findings, gate.warnings, plan.leftOut(), explanations);
  }

  /** A user who sets the number of forks gets one look at them. */
  static SequentialTest testFor(int times, JmhArgs args) {
    return new SequentialTest(
        Math.max(1, times), args.forks().map(List::of).orElse(SequentialTest.FORKS));
  }

  private List<Explanation> measure(
      JmhRunner runner, Optional<Duration> timeLimit, Progress progress) {
    if (test.firstLook() < SequentialTest.FIRST) {
      warnings.add(
          "-f %s leaves few forks to judge by; without it, the gate adds forks until it can decide"
              .formatted(test.firstLook()));
    }
    BooleanSupplier isOutOfTime =
        () -> timeLimit.filter(limit -> progress.elapsed().compareTo(limit) >= 0).isPresent();
    Map<BenchmarkTimer, ForkGroup<TimedFigure>> groups = new LinkedHashMap<>();
    for (GatedBenchmark benchmark : plan.timed()) {
      BenchmarkTimer timer = new BenchmarkTimer(benchmark, runner, test, isOutOfTime);
      groups.put(timer, new ForkGroup<>(benchmark.timed(plan.rules()), timer, test));
    }
    ForkLoop.oneByOne(List.copyOf(groups.values()), progress).run(timeLimit);
    groups.forEach(this::collect);
    return new Explainer(runner, progress, warnings::add).explain(regressions, PROFILING_TIME);
  }

  private void collect(BenchmarkTimer timer, ForkGroup<TimedFigure> group) {
    GatedBenchmark benchmark = timer.benchmark();
    String name = benchmark.score().name();
    timer.rows().forEach(rows::add);
    if (timer.failure().isPresent()) {
      findings.add(
          Finding.note(
              name, Measure.TIME_OVER_BASELINE, Verdict.UNMEASURED, timer.failure().get()));
      return;
    }
    Pilot.Plan pilot = timer.plan().orElseThrow();
    pilot.warning().ifPresent(warning -> warnings.add(name + " " + warning));
    pilot
        .schedule()
        .whyNoTurns()
        .ifPresent(
            why ->
                warnings.add(
                    name + " alternated whole forks, which is noisier than taking turns: " + why));
    List<Finding> own = new ArrayList<>();
    group.alive().forEach(figure -> group.time(figure).ifPresent(own::add));
    List<PairedFork> forks = group.forksOf(group.alive().get(0));
    benchmark
        .allocation()
        .ifPresent(
            figure ->
                own.add(
                    AllocationJudge.judge(
                        figure.name(),
                        forks,
                        plan.rules().limit(figure),
                        timer.allocationNoise())));
    for (Finding finding : own) {
      findings.add(
          finding.verdict() == Verdict.REGRESSED
              ? finding.reproducedBy(PlainCommands.of(benchmark.sides(), settings, finding))
              : finding);
    }
    // A group's methods and a benchmark's percentiles share the profile of the whole.
    Map<Measure, Finding> worst = new LinkedHashMap<>();
    own.stream()
        .filter(f -> f.verdict() == Verdict.REGRESSED)
        .sorted(Summary.WORST_FIRST)
        .forEach(f -> worst.putIfAbsent(f.measure(), f));
    for (Finding finding : worst.values()) {
      regressions.add(
          new Explainer.Regression(
              name,
              finding,
              finding.isTimeAgainstBaseline() ? Scores.medianNanos(forks) : finding.scores(),
              benchmark.sides(),
              pilot.schedule()));
    }
  }
}
