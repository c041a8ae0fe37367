package dev.rotakit.gate.benchmarks;

import dev.rotakit.gate.benchmarks.forks.Forks;
import dev.rotakit.gate.benchmarks.forks.JmhRunner;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.profile.Explainer;
import dev.rotakit.gate.benchmarks.selection.Coverage;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.results.Shard;
import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.run.MachineLock;
import dev.rotakit.gate.run.Progress;
import dev.rotakit.gate.run.Run;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The steps of {@code gate --benchmarks}: choose what to time, time it, and profile what regressed.
 */
public final class BenchmarkRun {
  /** Keeping all results takes longer as they grow, so it may take only one part in so many. */
  private static final int PARTS_OF_THE_TIME = 50;

  /** For finding which changed methods were run, once the verdict stands. */
  private static final Duration COVERAGE_TIME = Duration.ofMinutes(1);

  private final BenchmarkPlan plan;
  private final JmhSettings settings;
  private final Shard shard;
  private final boolean measuresAll;
  private final Optional<Duration> timeLimit;
  private final Shortcuts shortcuts;
  private Duration nextKeeping = Duration.ZERO;
  private boolean ranOutOfTime;

  public BenchmarkRun(
      BenchmarkPlan plan,
      JmhSettings settings,
      Shard shard,
      boolean measuresAll,
      Optional<Duration> timeLimit,
      Shortcuts shortcuts) {
    this.plan = plan;
    this.settings = settings;
    this.shard = shard;
    this.measuresAll = measuresAll;
    this.timeLimit = timeLimit;
    this.shortcuts = shortcuts;
  }

  /** The time limit is no part of it, so that a run can go on with a longer one. */
  public StoppedRuns.Identity identity() {
    return new StoppedRuns.Identity(
        plan.digest(),
        List.of(
                plan.whole().limits(),
                settings.jvmArgs(),
                shard,
                measuresAll,
                plan.builds().map(build -> List.of(build.jvm().name(), build.settings())).toList())
            .toString(),
        Machine.hardware() + ", " + Machine.jdk(),
        plan.dataFiles(settings));
  }

  /**
   * Traces the benchmarks, and times none. That takes every processor, so it waits for other runs.
   */
  public DryRun dryRun(PrintWriter out) {
    return MachineLock.holding(out, () -> traceOnly(out));
  }

  private DryRun traceOnly(PrintWriter out) {
    try (Progress progress = new Progress(out)) {
      BenchmarkPlan.Part part = choose(new TimeBudget(timeLimit, progress), progress);
      Map<String, String> timed = new LinkedHashMap<>();
      part.added()
          .forEach(
              side -> timed.put(side.benchmark().key().toString(), "it is new, and runs once"));
      part.timed()
          .forEach(
              each ->
                  timed.put(each.score().name(), part.choice().reasons().get(each.listed().key())));
      SuiteTimer timer = new SuiteTimer(part, settings, shortcuts);
      return new DryRun(
          part.whatDiffers(DryRun.MOST_NAMES),
          timed,
          part.untimed(),
          part.warnings(),
          part.timed().isEmpty() ? "" : announcement(timer, part));
    }
  }

  /** Hands what it has so far to {@code keep}, now and then. */
  public Run.Measured run(
      Optional<StoppedRuns> stopped,
      Consumer<Run.Measured> keep,
      boolean explains,
      PrintWriter out) {
    Optional<StoredForks> store = stopped.map(StoppedRuns::begin);
    try (Progress progress = new Progress(out)) {
      TimeBudget budget = new TimeBudget(timeLimit, progress);
      BenchmarkPlan.Part part = choose(budget, progress);
      SuiteTimer timer = new SuiteTimer(part, settings, shortcuts);
      if (!part.timed().isEmpty()) {
        progress.println(announcement(timer, part));
      }
      Run.Measured measured =
          part.timed().isEmpty() && part.added().isEmpty()
              ? timer.measured(List.of(), List.of())
              : JmhRunner.with(
                  settings,
                  runner -> {
                    Forks forks = store.map(stored -> stored.around(runner)).orElse(runner);
                    time(timer, forks, budget, progress, keep);
                    return profiled(timer, explains, runner, progress);
                  });
      return explains ? withCoverage(measured, timer, part, progress) : measured;
    }
  }

  private void time(
      SuiteTimer timer,
      Forks forks,
      TimeBudget budget,
      Progress progress,
      Consumer<Run.Measured> keep) {
    Runnable keepNow = () -> keep.accept(timer.measured(List.of(), List.of()));
    timer.measure(forks, budget, progress, () -> runIfDue(keepNow, progress));
    ranOutOfTime = timer.ranOutOfTime();
    keepNow.run();
  }

  private static Run.Measured profiled(
      SuiteTimer timer, boolean explains, JmhRunner runner, Progress progress) {
    List<String> warnings = new ArrayList<>();
    return timer.measured(
        new Explainer(runner, progress, warnings::add)
            .explain(explains ? timer.regressions() : List.of(), SuiteTimer.PROFILING_TIME),
        warnings);
  }

  private Run.Measured withCoverage(
      Run.Measured measured, SuiteTimer timer, BenchmarkPlan.Part part, Progress progress) {
    Differences differences = part.choice().differences();
    Duration end = progress.elapsed().plus(COVERAGE_TIME);
    Coverage coverage =
        new Coverage(
            differences.places().keySet(),
            settings,
            () -> progress.elapsed().compareTo(end) > 0,
            progress);
    return measured.with(new ChangedMethods(differences, timer.timed(), measured).by(coverage));
  }

  /** Whether the run that has ended is worth resuming. */
  public boolean ranOutOfTime() {
    return ranOutOfTime;
  }

  /** Shards trace everything however long it takes, since they must agree. */
  private BenchmarkPlan.Part choose(TimeBudget budget, Progress progress) {
    return plan.part(
        shard,
        Choice.of(
            plan,
            settings,
            measuresAll,
            () -> shard.count() == 1 && budget.isHalfGone(),
            progress));
  }

  private String announcement(SuiteTimer timer, BenchmarkPlan.Part part) {
    return timer
        .estimate()
        .announcement(
            part.timed().size() + (int) part.untimed().stream().filter(Finding::isUntimed).count(),
            timeLimit);
  }

  private void runIfDue(Runnable keep, Progress progress) {
    Duration started = progress.elapsed();
    if (started.compareTo(nextKeeping) >= 0) {
      keep.run();
      nextKeeping = started.plus(progress.elapsed().minus(started).multipliedBy(PARTS_OF_THE_TIME));
    }
  }
}
