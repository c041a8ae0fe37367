package dev.rotakit.gate.jmh;

import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.profile.Explainer;
import dev.rotakit.gate.jmh.run.Forks;
import dev.rotakit.gate.jmh.run.JmhRunner;
import dev.rotakit.gate.jmh.run.JmhSettings;
import dev.rotakit.gate.jmh.run.JmhSide;
import dev.rotakit.gate.jmh.run.Pilot;
import dev.rotakit.gate.jmh.run.Schedule;
import dev.rotakit.gate.jmh.run.Stretch;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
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
import java.util.Collection;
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

  BenchmarkGate(BenchmarkPlan.Part plan, JmhSettings settings) {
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
    }
    if (!plan.timed().isEmpty() || !plan.added().isEmpty()) {
      try (Progress progress = new Progress(out)) {
        explanations =
            JmhRunner.with(
                settings,
                runner -> {
                  gate.measure(runner, timeLimit, progress);
                  return new Explainer(runner, progress, gate.warnings::add)
                      .explain(gate.regressions, PROFILING_TIME);
                });
      }
    }
    return new Run.Measured(gate.rows, gate.findings, gate.warnings, plan.leftOut(), explanations);
  }

  /** A user who sets the number of forks gets one look at them. */
  static SequentialTest testFor(int times, JmhArgs args) {
    return new SequentialTest(
        Math.max(1, times), args.forks().map(List::of).orElse(SequentialTest.FORKS));
  }

  /** Returns the findings. */
  List<Finding> measure(Forks runner, Optional<Duration> timeLimit, Progress progress) {
    if (test.firstLook() < SequentialTest.FIRST) {
      warnings.add(
          "-f %s leaves few forks to judge by; without it, the gate adds forks until it can decide"
              .formatted(test.firstLook()));
    }
    BooleanSupplier isOutOfTime =
        () -> timeLimit.filter(limit -> progress.elapsed().compareTo(limit) >= 0).isPresent();
    for (JmhSide side : plan.added()) {
      progress.update("running the new " + side.benchmark().key());
      findings.add(new NewBenchmark(side, runner).run(isOutOfTime.getAsBoolean(), rows::add));
    }
    Map<BenchmarkTimer, ForkGroup<TimedFigure>> groups = new LinkedHashMap<>();
    for (GatedBenchmark benchmark : plan.timed()) {
      BenchmarkTimer timer = new BenchmarkTimer(benchmark, runner, test, isOutOfTime);
      groups.put(timer, new ForkGroup<>(benchmark.timed(), timer, test));
    }
    ForkLoop.oneByOne(List.copyOf(groups.values()), progress).run(timeLimit);
    groups.forEach(this::collect);
    warnOfCutStretches(groups.keySet());
    return findings;
  }

  private void collect(BenchmarkTimer timer, ForkGroup<TimedFigure> group) {
    GatedBenchmark benchmark = timer.benchmark();
    timer.rows().forEach(rows::add);
    List<Finding> own = timer.findings(group);
    PlainCommands commands = new PlainCommands(benchmark.sides(), settings);
    own.forEach(f -> findings.add(f.isInDoubtOrRegressed() ? commands.addTo(f) : f));
    timer.plan().ifPresent(pilot -> warnOfTheSchedule(benchmark.score().name(), pilot));
    // A group's methods and a benchmark's percentiles share the profile of the whole.
    Map<Measure, Finding> worst = new LinkedHashMap<>();
    own.stream()
        .filter(f -> f.verdict() == Verdict.REGRESSED || f.isBeyondNoise())
        .filter(
            f -> f.isTimeAgainstBaseline() || f.measure().equals(Measure.ALLOCATION_OVER_BASELINE))
        .sorted(Summary.WORST_FIRST)
        .forEach(f -> worst.putIfAbsent(f.measure(), f));
    for (Finding finding : worst.values()) {
      regressions.add(
          new Explainer.Regression(
              benchmark.score().name(),
              finding,
              finding.isTimeAgainstBaseline()
                  ? Scores.medianNanos(group.forksOf(benchmark.timed().get(0)))
                  : finding.scores(),
              benchmark.sides(),
              timer.plan().orElseThrow().schedule()));
    }
  }

  private void warnOfTheSchedule(String name, Pilot.Plan pilot) {
    if (!pilot.reason().isEmpty()) {
      warnings.add(
          pilot.schedule().kind() == Schedule.Kind.WHOLE_FORKS
              ? name
                  + " alternated whole forks, which is noisier than taking turns: "
                  + pilot.reason()
              : name + " needed long forks: " + pilot.reason());
    }
  }

  private void warnOfCutStretches(Collection<BenchmarkTimer> timers) {
    List<BenchmarkTimer> cut =
        timers.stream()
            .filter(timer -> timer.plan().filter(pilot -> pilot.stretch().isCut()).isPresent())
            .toList();
    if (!cut.isEmpty()) {
      Stretch first = cut.get(0).plan().orElseThrow().stretch();
      warnings.add(
          "the gate watched %s s of the %s s that plain JMH runs in a fork of %s%s, so it cannot see a cost that first comes later. To watch it all, set -wi, -w, -i and -r in --jmh-args"
              .formatted(
                  first.watched().total().toSeconds(),
                  first.written().total().toSeconds(),
                  cut.get(0).benchmark().score().name(),
                  cut.size() == 1 ? "" : ", and a part of " + (cut.size() - 1) + " more"));
    }
  }
}
