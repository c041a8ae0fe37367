package dev.rotakit.gate.jmh.run;

import com.google.common.base.Ascii;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.jmh.harness.IterationReport;
import dev.rotakit.gate.jmh.harness.Iterations;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.list.ListedBenchmark;
import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.statistics.SignTest;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Defaults;

/**
 * Runs a benchmark before any fork counts, to learn how long it warms up and whether it can take
 * turns.
 */
public final class Pilot {
  /**
   * What the pilot found.
   *
   * @param fixedBytes what an iteration allocates however few its operations, as in its setup
   */
  public record Plan(Schedule schedule, Both<Double> fixedBytes, Optional<String> warning) {}

  /** Short enough for the machine to be the same in both sides' turns. */
  public static final Duration TURN = Duration.ofMillis(20);

  public static final Duration MEASUREMENT = Duration.ofMillis(400);

  private static final Duration LONGEST_TURN = Duration.ofMillis(250);
  private static final Duration LONGEST_ITERATION = Duration.ofSeconds(1);
  private static final Duration SHORTEST_PILOT = Duration.ofSeconds(4);
  private static final Duration LONGEST_FIRST_PILOT = Duration.ofSeconds(30);
  private static final Duration LONGEST_PILOT = Duration.ofSeconds(64);
  private static final Duration SPARE_WARM_UP = Duration.ofMillis(400);

  /** So short that they show what an iteration costs apart from its operations. */
  private static final Iterations EMPTY = new Iterations(4, Duration.ofNanos(1000));

  private static final double MOST_MEMORY = 0.8;
  private static final double MOST_BUSY = 0.15;

  private final Forks runner;
  private final Both<JmhSide> sides;
  private final ListedBenchmark benchmark;
  private Optional<String> whyNoTurns = Optional.empty();

  /** What an iteration takes beyond its time: its setup, and the operation that is under way. */
  private Duration overrun = Duration.ZERO;

  public Pilot(Forks runner, Both<JmhSide> sides) {
    this.runner = runner;
    this.sides = sides;
    this.benchmark = sides.candidate().benchmark();
  }

  public Plan run() {
    JmhArgs args = runner.jmhArgs();
    if (benchmark.is(Mode.SingleShotTime)) {
      return new Plan(singleShots(args), sides.map(side -> 0.0), Optional.empty());
    }
    tryEachAlone();
    boolean choosesWarmUp = choosesWarmUp(args);
    Both<WarmUpCurve> first = longForks(firstLength(sides, args));
    Both<WarmUpCurve> curves =
        choosesWarmUp
            ? new Both<>(
                settled(sides.baseline(), first.baseline(), first.candidate()),
                settled(sides.candidate(), first.candidate(), first.baseline()))
            : first;
    Duration cold =
        Collections.max(curves.stream().map(WarmUpCurve::coldTime).toList())
            .multipliedBy(5)
            .dividedBy(4);
    Iterations measurement = Iterations.filling(MEASUREMENT, iterationTime());
    Schedule schedule =
        new Schedule(
            args.warmUp().over(lasting(cold.plus(SPARE_WARM_UP))),
            args.measurement()
                .over(new Iterations(Math.max(2, measurement.count()), measurement.time())),
            whyNoTurns);
    return new Plan(
        schedule,
        curves.map(WarmUpCurve::fixedBytes),
        curves.stream()
            .filter(curve -> choosesWarmUp && !curve.hasSettled())
            .findFirst()
            .map(
                curve ->
                    "was still getting faster after %s s; if it needs a longer warm-up, set one with --jmh-args"
                        .formatted(curve.length().toSeconds())));
  }

  /** How long each side runs, unless it turns out to need longer. */
  public static Duration firstLength(Both<JmhSide> sides, JmhArgs args) {
    Duration annotated =
        Collections.max(sides.stream().map(side -> side.benchmark().annotatedWarmUp()).toList());
    return choosesWarmUp(args)
        ? within(annotated.multipliedBy(3).dividedBy(2), SHORTEST_PILOT, LONGEST_FIRST_PILOT)
        : within(args.warmUp().over(EMPTY).total(), SPARE_WARM_UP, SHORTEST_PILOT);
  }

  private static boolean choosesWarmUp(JmhArgs args) {
    return args.warmUp().count().isEmpty() || args.warmUp().time().isEmpty();
  }

  /** The slower side runs for longer too, since a plateau looks like the final time. */
  private WarmUpCurve settled(JmhSide side, WarmUpCurve first, WarmUpCurve other) {
    WarmUpCurve curve = first;
    boolean needsLonger =
        !curve.hasSettled() || curve.finalNanos() > WarmUpCurve.MARGIN * other.finalNanos();
    while (needsLonger && curve.length().compareTo(LONGEST_PILOT) < 0) {
      Duration length = within(curve.length().multipliedBy(4), SHORTEST_PILOT, LONGEST_PILOT);
      curve = new WarmUpCurve(runner.alone(side, longFork(length)), length);
      needsLonger = !curve.hasSettled();
    }
    return curve;
  }

  /** To be cold is their point, so they keep the counts that they are annotated with. */
  private Schedule singleShots(JmhArgs args) {
    return new Schedule(
        new Iterations(
            args.warmUp()
                .count()
                .or(benchmark.warmUp()::count)
                .orElse(Defaults.WARMUP_ITERATIONS_SINGLESHOT),
            Duration.ZERO),
        new Iterations(
            args.measurement()
                .count()
                .or(benchmark.measurement()::count)
                .orElse(Defaults.MEASUREMENT_ITERATIONS_SINGLESHOT),
            Duration.ZERO),
        Optional.of("it runs in single-shot mode"));
  }

  /** The first and the last iteration hold the trial's setup and teardown. */
  private void tryEachAlone() {
    Schedule three =
        new Schedule(new Iterations(0, TURN), new Iterations(3, TURN), Optional.empty());
    Both<ForkOutcome> forks = sides.map(side -> runner.alone(side, three));
    overrun = overrun(forks.map(fork -> fork.measured().subList(1, 2)), TURN);
    long longest =
        forks.stream()
            .flatMap(fork -> fork.measured().stream())
            .mapToLong(IterationReport::elapsed)
            .max()
            .orElseThrow();
    if (overrun.compareTo(LONGEST_TURN) > 0) {
      giveUpTurns(
          "an operation or its setup takes " + Numbers.amount((double) overrun.toNanos(), "ns"));
    } else if (forks.stream().mapToDouble(ForkOutcome::mostHeap).sum()
        > MOST_MEMORY * (double) Machine.memoryBytes()) {
      giveUpTurns("the heaps of two JVMs may not fit in memory");
    } else if (benchmark.timeout().filter(timeout -> timeout.toNanos() < 4 * longest).isPresent()) {
      giveUpTurns("waiting for a turn would count against its timeout");
    }
  }

  /** The overrun of cold code soon goes, so one that is no longer than an iteration is left out. */
  private Schedule longFork(Duration length) {
    int count =
        Iterations.filling(length, Collections.max(List.of(iterationTime(), overrun))).count();
    return new Schedule(new Iterations(Math.max(4, count), iterationTime()), EMPTY, whyNoTurns);
  }

  private Both<WarmUpCurve> longForks(Duration length) {
    Schedule schedule = longFork(length);
    Both<WarmUpCurve> forks =
        (whyNoTurns.isEmpty() ? inTurnsIfPossible(schedule) : runner.pair(sides, schedule, 0))
            .map(fork -> new WarmUpCurve(fork, length));
    Both<List<IterationReport>> late = forks.map(WarmUpCurve::late);
    overrun = overrun(late, schedule.warmUp().time());
    if (late.stream().anyMatch(Pilot::isBusyWhileWaiting)) {
      giveUpTurns("its JVM keeps using the processor while it waits");
    }
    return forks;
  }

  /**
   * Only a failure that comes in both orders is put down to the other JVM. Any other is the
   * benchmark's.
   */
  private Both<ForkOutcome> inTurnsIfPossible(Schedule schedule) {
    try {
      return runner.pair(sides, schedule, 0);
    } catch (ForkFailure first) {
      try {
        runner.pair(sides, schedule, 1);
      } catch (ForkFailure second) {
        String why =
            "two of its JVMs cannot run at once ("
                + Ascii.truncate(String.valueOf(first.getMessage()), 120, "...")
                + ")";
        giveUpTurns(why);
        return runner.pair(sides, schedule.withoutTurns(why), 0);
      }
      throw first;
    }
  }

  private void giveUpTurns(String why) {
    whyNoTurns = whyNoTurns.or(() -> Optional.of(why));
  }

  /** Long enough for at least half of the time to be measured. */
  private Duration iterationTime() {
    return Duration.ofMillis(within(overrun, TURN, LONGEST_ITERATION).toMillis());
  }

  /** Iterations that take so long, with their overrun. */
  private Iterations lasting(Duration total) {
    return new Iterations(
        Iterations.filling(total, iterationTime().plus(overrun)).count(), iterationTime());
  }

  private static Duration overrun(Both<List<IterationReport>> iterations, Duration time) {
    double elapsed =
        iterations.stream()
            .mapToDouble(side -> SignTest.percentile(side, IterationReport::elapsed, 25))
            .max()
            .orElseThrow();
    return Duration.ofNanos(Math.max(0, (long) elapsed - time.toNanos()));
  }

  /**
   * In a short pilot the JIT is still at work now and then, so there it takes a JVM that is busy in
   * most waits.
   */
  private static boolean isBusyWhileWaiting(List<IterationReport> iterations) {
    long waited = iterations.stream().mapToLong(IterationReport::waited).sum();
    boolean isLasting =
        waited > LONGEST_ITERATION.toNanos()
            || (waited > 5 * TURN.toNanos()
                && SignTest.percentile(iterations, IterationReport::busy, 25) > 0);
    return isLasting
        && iterations.stream().mapToDouble(IterationReport::busy).sum()
            > MOST_BUSY * (double) waited;
  }

  private static Duration within(Duration time, Duration least, Duration most) {
    return Collections.max(List.of(least, Collections.min(List.of(time, most))));
  }
}
