package dev.rotakit.gate.benchmarks;

import com.google.common.base.Ascii;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.ForkResult;
import dev.rotakit.gate.benchmarks.forks.Forks;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Pilot;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.SideFailure;
import dev.rotakit.gate.benchmarks.forks.TurnSample;
import dev.rotakit.gate.judge.AllocationJudge;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.PairedSample;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.JoinedRow;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.run.PairedTimer;
import dev.rotakit.gate.run.SampledGroup;
import dev.rotakit.gate.statistics.SequentialTest;
import dev.rotakit.gate.statistics.SignTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Runs the pairs of forks of one benchmark, after its pilot. */
final class BenchmarkTimer implements PairedTimer<TimedFigure> {
  /** For a short fork of a benchmark that noise within its forks has left undecided. */
  private static final Duration LONGER_MEASUREMENT = Duration.ofSeconds(1);

  private final Forks runner;
  private final Both<JoinedRow> rows;
  private final SequentialTest test;
  private final TimeBudget budget;
  private final String roughTiming;
  private final Map<JmhRow.Key, Pilot.Plan> pilots;
  private final List<Double> allocationNoise = new ArrayList<>();
  private final List<PairedSample> firstPairs = new ArrayList<>();

  private GatedBenchmark benchmark;
  private String remark = "";
  private Optional<Finding> asNew = Optional.empty();
  private Optional<Pilot.Plan> plan = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private boolean ranOutOfTime;

  /** The rough timing is a clause for a benchmark that gets no verdict, or is empty. */
  BenchmarkTimer(
      GatedBenchmark benchmark,
      Forks runner,
      SequentialTest test,
      TimeBudget budget,
      String roughTiming,
      Map<JmhRow.Key, Pilot.Plan> pilots) {
    this.benchmark = benchmark;
    this.runner = runner;
    this.test = test;
    this.budget = budget;
    this.roughTiming = roughTiming;
    this.pilots = pilots;
    String name = benchmark.listed().key().benchmark();
    rows = new Both<>(new JoinedRow(name + "@" + JmhSide.BASELINE), new JoinedRow(name));
  }

  @Override
  public void prepare() {
    Duration needed = new TimeEstimate(List.of(benchmark), runner.jmhArgs(), test).ifSteady();
    if (!budget.admits(needed)) {
      runOutOfTime(0);
      return;
    }
    plan = Optional.ofNullable(pilots.get(benchmark.listed().key()));
    if (plan.isEmpty()) {
      runPilot();
      // Only a pilot finds out that today's benchmark does not run on a baseline.
      plan.filter(unused -> remark.isEmpty())
          .ifPresent(its -> pilots.put(benchmark.listed().key(), its));
    }
  }

  private void runPilot() {
    try {
      plan = Optional.of(new Pilot(runner, benchmark.sides(), benchmark.judged()).run());
    } catch (SideFailure e) {
      if (benchmark.hasTodaysBaseline()
          && e.in(benchmark.sides()).role().equals(JmhSide.BASELINE)) {
        doWithoutTodaysBaseline(Ascii.truncate(String.valueOf(e.getMessage()), 160, "..."));
      } else {
        failure = Optional.of(String.valueOf(e.getMessage()));
      }
    }
  }

  private void doWithoutTodaysBaseline(String why) {
    if (benchmark.oldBaseline().isPresent()) {
      remark = "the baseline runs its own version of the benchmark, since with today's " + why;
      benchmark = benchmark.against(benchmark.oldBaseline().get());
      runPilot();
    } else if (benchmark.rules().expectsAGainOf(benchmark.score())) {
      failure = Optional.of(why);
    } else {
      remark = "with today's benchmark " + why;
      asNew =
          Optional.of(
              new NewBenchmark(benchmark.sides().candidate(), runner).run(false, row -> {}));
      failure = Optional.of(remark);
    }
  }

  /**
   * The loop applies the time limit only from the first look on, and a suite may need hours to get
   * there.
   */
  private boolean hasTimeAfter(int forks) {
    if (forks < test.firstLook() && budget.isUp()) {
      runOutOfTime(forks);
    }
    return failure.isEmpty();
  }

  private void runOutOfTime(int forks) {
    ranOutOfTime = true;
    failure =
        Optional.of(
            "--time-limit ran out after %s forks; go on with --resume, or use --shard%s"
                .formatted(forks, roughTiming));
  }

  boolean ranOutOfTime() {
    return ranOutOfTime;
  }

  /** The pilot has no ratio for whole forks, or for a percentile. */
  @Override
  public OptionalDouble pilotRatio(TimedFigure timed) {
    return plan.stream()
        .filter(
            pilot ->
                pilot.schedule().kind() != Schedule.Kind.WHOLE_FORKS
                    && !timed.figure().isPercentile())
        .mapToDouble(pilot -> pilot.ratios().getOrDefault(timed.figure().secondary(), Double.NaN))
        .findFirst();
  }

  @Override
  public Map<TimedFigure, List<PairedSample>> time(
      Map<TimedFigure, Long> leastNanos, int firstFork, int forks) {
    Map<TimedFigure, List<PairedSample>> samples = new LinkedHashMap<>();
    try {
      for (int fork = firstFork; fork < firstFork + forks && hasTimeAfter(fork); fork++) {
        Schedule schedule = schedule(fork, Collections.max(leastNanos.values()));
        Both<ForkResult> pair = runner.pair(benchmark.sides(), schedule, fork);
        Both<TurnSample> turns =
            benchmark
                .sides()
                .with(pair, (side, its) -> TurnSample.of(side.benchmark(), schedule, its.turns()));
        rows.baseline().add(pair.baseline().results());
        rows.candidate().add(pair.candidate().results());
        turns.stream().map(TurnSample::allocationNoise).forEach(allocationNoise::add);
        for (TimedFigure timed : leastNanos.keySet()) {
          PairedSample sample = sample(timed, pair, turns);
          samples.computeIfAbsent(timed, unused -> new ArrayList<>()).add(sample);
          if (fork < test.firstLook() && timed.figure().equals(benchmark.score())) {
            firstPairs.add(sample);
          }
        }
      }
    } catch (SideFailure e) {
      failure = Optional.of(String.valueOf(e.getMessage()));
    }
    return samples;
  }

  private Schedule schedule(int fork, long leastNanos) {
    Schedule first = plan.orElseThrow().schedule();
    return first.measuringAtLeast(
        fork >= test.firstLook() && PairNoise.fallsWithLongerForks(firstPairs)
            ? LONGER_MEASUREMENT
            : Duration.ofNanos(leastNanos),
        first.turns().measurement().time());
  }

  private PairedSample sample(TimedFigure timed, Both<ForkResult> pair, Both<TurnSample> turns) {
    Both<Timing> timings =
        benchmark
            .sides()
            .with(
                pair.with(turns, (fork, its) -> timing(timed, fork, its)),
                (side, timing) ->
                    timing.orElseThrow(
                        () ->
                            new SideFailure(
                                side, "has no score, or one of zero, for " + timed.name())));
    return timed.time().equals(Measure.FALL_IN_EVENTS)
        ? new PairedSample(timings.baseline(), timings.candidate())
        : new PairedSample(timings.candidate(), timings.baseline());
  }

  private static Optional<Timing> timing(TimedFigure timed, ForkResult fork, TurnSample turns) {
    String name = timed.figure().secondary();
    if (timed.countsEvents()) {
      return Timing.ofOneFigure(turns.events(name));
    }
    return timed.figure().isPercentile()
        ? Optional.ofNullable(fork.row().secondary().get(name))
            .flatMap(metric -> Timing.ofOneFigure(metric.cost(metric.score())))
        : turns.timing(name);
  }

  @Override
  public Optional<AllocationJudge> allocation(TimedFigure timed, List<PairedSample> forks) {
    return benchmark
        .allocation()
        .filter(bytes -> timed.figure().equals(benchmark.score()))
        .map(
            bytes ->
                new AllocationJudge(
                    forks,
                    benchmark.rules().limit(bytes),
                    AllocationJudge.STRAY_BYTES
                        + SignTest.percentile(allocationNoise, Double::doubleValue, 75),
                    test));
  }

  @Override
  public boolean isAlive(TimedFigure figure) {
    return failure.isEmpty();
  }

  GatedBenchmark benchmark() {
    return benchmark;
  }

  /** Empty until the pilot has run. */
  Optional<Pilot.Plan> plan() {
    return plan;
  }

  Stream<JoinedRow> rows() {
    return rows.stream().filter(row -> !row.isEmpty());
  }

  /**
   * One for each judged figure, and one for a failure.
   *
   * @param isStopped whether to leave out all but its regressions, since it was to get more forks
   */
  List<Finding> findings(SampledGroup<TimedFigure> group, boolean isStopped) {
    return asNew.map(List::of).orElseGet(() -> ofPairs(group, isStopped)).stream()
        .map(finding -> finding.adding(remark))
        .toList();
  }

  private List<Finding> ofPairs(SampledGroup<TimedFigure> group, boolean isStopped) {
    Map<Subject, Finding> gravest = new LinkedHashMap<>();
    for (TimedFigure timed : group.measured()) {
      List<PairedSample> forks = group.forksOf(timed);
      Stream.concat(
              group.time(timed).map(time -> timed.countsEvents() ? inEvents(time) : time).stream(),
              allocation(timed, forks).stream()
                  .map(judge -> allocationFinding(judge, group.hasFailed())))
          .filter(finding -> group.stands(timed, finding, isStopped))
          .forEach(
              finding ->
                  gravest.merge(
                      finding.subject(), finding, BinaryOperator.minBy(Summary.WORST_FIRST)));
    }
    return Stream.concat(
            gravest.values().stream(),
            failure
                .or(
                    () ->
                        Optional.of("the run was stopped first; go on with --resume" + roughTiming)
                            .filter(why -> isStopped))
                .stream()
                .map(
                    why ->
                        Finding.note(
                            benchmark.score(),
                            Measure.TIME_OVER_BASELINE,
                            Verdict.UNMEASURED,
                            why)))
        .toList();
  }

  private Finding allocationFinding(AllocationJudge judge, boolean hasFailed) {
    Figure bytes = benchmark.allocation().orElseThrow();
    Finding finding = judge.finding(bytes, hasFailed);
    return benchmark.rules().accepts(bytes) ? finding.accepted() : finding;
  }

  private static Finding inEvents(Finding finding) {
    Scores both = finding.scores();
    return finding.with(
        finding.measure().equals(Measure.FALL_IN_EVENTS)
            ? Scores.count(both.after(), both.before())
            : Scores.count(both.before(), both.after()));
  }
}
