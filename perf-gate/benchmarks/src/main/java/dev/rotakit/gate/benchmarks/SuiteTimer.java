package dev.rotakit.gate.benchmarks;

import com.google.common.collect.Comparators;
import dev.rotakit.gate.benchmarks.forks.Forks;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Pilot;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.Stretch;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.profile.Explainer;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.results.JoinedRow;
import dev.rotakit.gate.run.Progress;
import dev.rotakit.gate.run.Run;
import dev.rotakit.gate.run.SampledGroup;
import dev.rotakit.gate.run.SamplingLoop;
import dev.rotakit.gate.statistics.SequentialTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Times the benchmarks of a plan until they are decided, and says at any time what is known. */
final class SuiteTimer {
  /** What the time limit keeps free for each regression. */
  private static final Duration A_PROFILE = Duration.ofSeconds(20);

  static final Duration PROFILING_TIME = Duration.ofMinutes(2);

  private final BenchmarkPlan.Part plan;
  private final JmhSettings settings;
  private final Shortcuts shortcuts;
  private final SequentialTest test;
  private final List<Finding> ofNewBenchmarks = new ArrayList<>();
  private final List<JoinedRow> newRows = new ArrayList<>();
  private final Map<BenchmarkTimer, SampledGroup<TimedFigure>> groups = new LinkedHashMap<>();
  private final Map<GatedBenchmark, String> broken = new LinkedHashMap<>();
  private boolean hasEnded;

  SuiteTimer(BenchmarkPlan.Part plan, JmhSettings settings, Shortcuts shortcuts) {
    this.plan = plan;
    this.shortcuts = shortcuts;
    this.settings = settings;
    SequentialTest usual = testFor(plan.timesInAll(), settings.jmhArgs());
    test = shortcuts.failsEarly() ? usual.failingEarly() : usual;
  }

  /** A user who sets the number of forks gets one look at them. */
  static SequentialTest testFor(int times, JmhArgs args) {
    return new SequentialTest(
        Math.max(1, times), args.forks().map(List::of).orElse(SequentialTest.FORKS));
  }

  TimeEstimate estimate() {
    return new TimeEstimate(plan.timed(), settings.jmhArgs(), test);
  }

  /** Calls {@code afterForks} whenever more is known. */
  void measure(Forks runner, TimeBudget budget, Progress progress, Runnable afterForks) {
    for (JmhSide side : plan.added()) {
      progress.update("running the new " + side.benchmark().key());
      ofNewBenchmarks.add(new NewBenchmark(side, runner).run(budget.isUp(), newRows::add));
    }
    List<GatedBenchmark> timed = new ArrayList<>();
    for (GatedBenchmark benchmark : plan.timed()) {
      Optional<String> error =
          plan.choice().perhapsBroken().contains(benchmark.listed().key()) && !budget.isHalfGone()
              ? new BrokenBenchmark(benchmark, runner).error()
              : Optional.empty();
      error.ifPresentOrElse(thrown -> broken.put(benchmark, thrown), () -> timed.add(benchmark));
    }
    RoughTiming rough = new RoughTiming(settings);
    if (timed.size() > 1 && !budget.hasRoomFor(estimate().ofFirstLooks())) {
      rough.take(timed, runner, budget, progress);
    }
    for (GatedBenchmark benchmark : rough.slowestFirst(timed)) {
      BenchmarkTimer timer =
          new BenchmarkTimer(
              benchmark, runner, test, budget, rough.clause(benchmark), shortcuts.pilots());
      groups.put(timer, new SampledGroup<>(benchmark.timed(), timer, test));
    }
    afterForks.run();
    Set<SampledGroup<TimedFigure>> regressed = new HashSet<>();
    SamplingLoop.oneByOne(List.copyOf(groups.values()), progress)
        .run(
            budget.limit(),
            group -> {
              if (group.hasFailed() && regressed.add(group)) {
                budget.reserve(
                    Comparators.min(PROFILING_TIME, A_PROFILE.multipliedBy(regressed.size())));
              }
              afterForks.run();
            });
    hasEnded = true;
  }

  /** Whether more time would have given more verdicts. */
  boolean ranOutOfTime() {
    return groups.entrySet().stream()
        .anyMatch(each -> each.getKey().ranOutOfTime() || each.getValue().isUndecided());
  }

  /** Those that have had a pair of forks. */
  List<GatedBenchmark> timed() {
    return groups.entrySet().stream()
        .filter(each -> !each.getValue().measured().isEmpty())
        .map(each -> each.getKey().benchmark())
        .toList();
  }

  /** With these explanations and their warnings. */
  Run.Measured measured(List<Explanation> explanations, List<String> ofProfiles) {
    List<Finding> findings = new ArrayList<>(plan.untimed());
    findings.addAll(ofNewBenchmarks);
    List<JoinedRow> rows = new ArrayList<>(newRows);
    List<String> warnings = new ArrayList<>(plan.warnings());
    broken.forEach(
        (benchmark, thrown) -> {
          findings.add(plan.choice().skipped(benchmark));
          warnings.add(
              "%s is broken on both sides, and so guards nothing: it throws %s"
                  .formatted(benchmark.score().name(), thrown));
        });
    if (test.firstLook() < SequentialTest.FIRST && !groups.isEmpty()) {
      warnings.add(
          "-f %s leaves few forks to judge by; without it, the gate adds forks until it can decide"
              .formatted(test.firstLook()));
    }
    groups.forEach(
        (timer, group) -> {
          timer.rows().forEach(rows::add);
          PlainCommands commands = new PlainCommands(timer.benchmark().sides(), settings);
          timer.findings(group, !hasEnded && group.isUndecided()).stream()
              .map(f -> plan.choice().remarkingOn(timer.benchmark(), f))
              .forEach(f -> findings.add(f.isInDoubtOrRegressed() ? commands.addTo(f) : f));
          timer
              .plan()
              .flatMap(pilot -> warningOfTheSchedule(timer.benchmark().score().name(), pilot))
              .ifPresent(warnings::add);
        });
    warningOfCutStretches().ifPresent(warnings::add);
    warnings.addAll(ofProfiles);
    Differences differences = plan.choice().differences();
    return new Run.Measured(
        rows,
        findings,
        warnings,
        plan.leftOut(),
        explanations.stream().map(each -> each.marking(differences.placesInAStack())).toList(),
        plan.whatDiffers(Differences.BRIEFLY),
        List.of(),
        plan.choice().reasons().keySet().toString());
  }

  /** What is worth a profile, once the loop has ended. */
  List<Explainer.Regression> regressions() {
    return groups.entrySet().stream()
        .flatMap(each -> regressions(each.getKey(), each.getValue()))
        .toList();
  }

  private static Stream<Explainer.Regression> regressions(
      BenchmarkTimer timer, SampledGroup<TimedFigure> group) {
    GatedBenchmark benchmark = timer.benchmark();
    // A group's methods and a benchmark's percentiles share the profile of the whole.
    Map<Measure, Finding> worst = new LinkedHashMap<>();
    timer.findings(group, /* isStopped= */ false).stream()
        .filter(f -> f.verdict() == Verdict.REGRESSED || f.isBeyondNoise())
        .filter(
            f -> f.isTimeAgainstBaseline() || f.measure().equals(Measure.ALLOCATION_OVER_BASELINE))
        .sorted(Summary.WORST_FIRST)
        .forEach(f -> worst.putIfAbsent(f.measure(), f));
    return worst.values().stream()
        .map(
            finding ->
                new Explainer.Regression(
                    benchmark.score().name(),
                    finding,
                    finding.isTimeAgainstBaseline()
                        ? Scores.medianNanos(group.forksOf(benchmark.timed().get(0)))
                        : finding.scores(),
                    benchmark.sides(),
                    timer.plan().orElseThrow().schedule()));
  }

  private static Optional<String> warningOfTheSchedule(String name, Pilot.Plan pilot) {
    String what =
        pilot.schedule().kind() == Schedule.Kind.WHOLE_FORKS
            ? " alternated whole forks, which is noisier than taking turns: "
            : " needed long forks: ";
    return pilot.reason().isEmpty() ? Optional.empty() : Optional.of(name + what + pilot.reason());
  }

  private Optional<String> warningOfCutStretches() {
    List<BenchmarkTimer> cut =
        groups.keySet().stream()
            .filter(timer -> timer.plan().filter(pilot -> pilot.stretch().isCut()).isPresent())
            .toList();
    if (cut.isEmpty()) {
      return Optional.empty();
    }
    Stretch first = cut.get(0).plan().orElseThrow().stretch();
    return Optional.of(
        "the gate watched %s s of the %s s that plain JMH runs in a fork of %s%s, so it cannot see a cost that first comes later. To watch it all, give @Warmup and @Measurement a time"
            .formatted(
                first.watched().total().toSeconds(),
                first.written().total().toSeconds(),
                cut.get(0).benchmark().score().name(),
                cut.size() == 1 ? "" : ", and a part of " + (cut.size() - 1) + " more"));
  }
}
