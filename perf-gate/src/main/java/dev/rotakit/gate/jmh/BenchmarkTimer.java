package dev.rotakit.gate.jmh;

import dev.rotakit.gate.jmh.harness.IterationReport;
import dev.rotakit.gate.jmh.harness.Iterations;
import dev.rotakit.gate.jmh.list.ListedBenchmark;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.jmh.run.ForkFailure;
import dev.rotakit.gate.jmh.run.ForkOutcome;
import dev.rotakit.gate.jmh.run.JmhRunner;
import dev.rotakit.gate.jmh.run.JmhSide;
import dev.rotakit.gate.jmh.run.Pilot;
import dev.rotakit.gate.jmh.run.Schedule;
import dev.rotakit.gate.judge.PairedFork;
import dev.rotakit.gate.results.ForkTiming;
import dev.rotakit.gate.results.JoinedForks;
import dev.rotakit.gate.run.PairedTimer;
import dev.rotakit.gate.statistics.SequentialTest;
import dev.rotakit.gate.statistics.SignTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;

/** Runs the pairs of forks of one benchmark, after its pilot. */
final class BenchmarkTimer implements PairedTimer<TimedFigure> {
  /** For whole forks, and for a benchmark that noise within its forks has left undecided. */
  private static final Duration LONG_MEASUREMENT = Duration.ofSeconds(1);

  /**
   * What JMH allocates for a thread in an iteration varies by this much; more where it keeps
   * samples.
   */
  private static final double STRAY_BYTES = 2 << 10;

  private static final double STRAY_BYTES_OF_SAMPLES = 32 << 10;

  private final GatedBenchmark benchmark;
  private final JmhRunner runner;
  private final Both<JoinedForks> rows;
  private final SequentialTest test;
  private final BooleanSupplier isOutOfTime;
  private final List<Double> operations = new ArrayList<>();
  private final List<PairedFork> firstPairs = new ArrayList<>();
  private Optional<Pilot.Plan> plan = Optional.empty();
  private Optional<String> failure = Optional.empty();

  BenchmarkTimer(
      GatedBenchmark benchmark,
      JmhRunner runner,
      SequentialTest test,
      BooleanSupplier isOutOfTime) {
    this.benchmark = benchmark;
    this.runner = runner;
    this.test = test;
    this.isOutOfTime = isOutOfTime;
    String name = benchmark.listed().key().benchmark();
    rows = new Both<>(new JoinedForks(name + "@" + JmhSide.BASELINE), new JoinedForks(name));
  }

  @Override
  public void prepare() {
    try {
      plan =
          hasTimeAfter(0)
              ? Optional.of(new Pilot(runner, benchmark.sides()).run())
              : Optional.empty();
    } catch (ForkFailure e) {
      failure = Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /**
   * The loop applies the time limit only from the first look on, and a suite may need hours to get
   * there.
   */
  private boolean hasTimeAfter(int forks) {
    if (forks < test.firstLook() && isOutOfTime.getAsBoolean()) {
      failure =
          Optional.of(
              "--time-limit ran out after %s of its first %s forks; raise it, or use --shard"
                  .formatted(forks, test.firstLook()));
    }
    return failure.isEmpty();
  }

  @Override
  public Map<TimedFigure, List<PairedFork>> time(
      Map<TimedFigure, Long> leastNanos, int firstFork, int forks) {
    Map<TimedFigure, List<PairedFork>> samples = new LinkedHashMap<>();
    Pilot.Plan found = plan.orElseThrow();
    try {
      for (int fork = firstFork; fork < firstFork + forks && hasTimeAfter(fork); fork++) {
        Both<ForkOutcome> pair =
            runner.pair(
                benchmark.sides(),
                schedule(found.schedule(), fork, Collections.max(leastNanos.values())),
                fork);
        keep(pair);
        for (TimedFigure timed : leastNanos.keySet()) {
          samples
              .computeIfAbsent(timed, unused -> new ArrayList<>())
              .add(
                  new PairedFork(
                      timing(
                          timed,
                          benchmark.sides().candidate(),
                          pair.candidate(),
                          found.fixedBytes().candidate()),
                      timing(
                          timed,
                          benchmark.sides().baseline(),
                          pair.baseline(),
                          found.fixedBytes().baseline())));
        }
      }
    } catch (ForkFailure e) {
      failure = Optional.of(String.valueOf(e.getMessage()));
    }
    if (firstFork < test.firstLook()) {
      samples.values().forEach(firstPairs::addAll);
    }
    return samples;
  }

  private Schedule schedule(Schedule first, int fork, long leastNanos) {
    Iterations usual = first.measurement();
    boolean isOurs =
        runner.jmhArgs().measurement().isEmpty() && !benchmark.listed().is(Mode.SingleShotTime);
    Duration wanted =
        first.whyNoTurns().isPresent()
                || (fork >= test.firstLook() && PairNoise.fallsWithLongerForks(firstPairs))
            ? LONG_MEASUREMENT
            : Duration.ofNanos(leastNanos);
    return isOurs && wanted.compareTo(usual.total()) > 0
        ? first.measuring(Iterations.filling(wanted, usual.time()))
        : first;
  }

  private void keep(Both<ForkOutcome> pair) {
    rows.baseline().add(pair.baseline().results());
    rows.candidate().add(pair.candidate().results());
    pair.stream()
        .forEach(
            fork ->
                operations.add(
                    SignTest.percentile(fork.measured(), IterationReport::operations, 50)));
  }

  private static ForkTiming timing(
      TimedFigure timed, JmhSide side, ForkOutcome fork, double fixedBytes) {
    return ForkTimings.of(timed.figure(), fork, fixedBytes)
        .orElseThrow(
            () -> new ForkFailure(side, "has no score, or one of zero, for " + timed.name()));
  }

  @Override
  public boolean isAlive(TimedFigure figure) {
    return failure.isEmpty();
  }

  GatedBenchmark benchmark() {
    return benchmark;
  }

  Optional<String> failure() {
    return failure;
  }

  /** Empty until the pilot has run. */
  Optional<Pilot.Plan> plan() {
    return plan;
  }

  Stream<JoinedForks> rows() {
    return rows.stream().filter(row -> !row.isEmpty());
  }

  /** The bytes for an operation by which the count of allocation may be off. */
  double allocationNoise() {
    ListedBenchmark listed = benchmark.listed();
    double stray =
        (listed.is(Mode.SampleTime) ? STRAY_BYTES_OF_SAMPLES : STRAY_BYTES)
            * listed.key().threads();
    return stray / Math.max(1, SignTest.percentile(operations, Double::doubleValue, 25));
  }
}
