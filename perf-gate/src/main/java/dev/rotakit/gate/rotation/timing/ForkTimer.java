package dev.rotakit.gate.rotation.timing;

import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.ElementType;
import dev.rotakit.gate.rotation.driver.Workload;
import dev.rotakit.gate.rotation.plan.Interleaving;
import dev.rotakit.gate.rotation.plan.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Warms up all interleavings of a fork together, then times them in shuffled iterations. */
public final class ForkTimer {
  private static final int ITERATIONS = 5;
  private static final int MOST_ROUNDS = 4000;
  private static final int ENOUGH_ROUNDS = 10;

  /** A cell may take this many times its time to get enough rounds. */
  private static final int MOST_OVERRUN = 5;

  /** Fixed work: enough for the JIT's profiles to hold every type, and too little to compile it. */
  private static final int PROFILING_ROUNDS = 6;

  private static final long PROFILING_BYTES = 16 * 1024;

  /** With longer rounds, the warm-up ends once a turn has compiled nothing. */
  private static final long SLOW_ROUND_NANOS = 4_000_000;

  /** Beside a round this long, compiling and the order of the sides count for nothing. */
  private static final long HUGE_ROUND_NANOS = 1_000_000_000;

  /** A smaller array can only have been held up. */
  private static final long HUGE_BYTES = 1 << 20;

  /** Until the slices have grown to their length, the JIT has too few calls to be busy. */
  private static final int GROWING_TURNS = 4;

  /** The JIT is done when it has taken less than a fiftieth of this much time. */
  private static final long QUIET_NANOS = 100_000_000;

  private static final long LONGEST_WARM_UP_NANOS = TimeUnit.SECONDS.toNanos(60);

  private final Job.Time job;
  private final Function<Side, SliceTimer> timerOf;
  private final EventLog log;
  private final Counters counters;
  private final Random random;
  private final List<InterleavedRun> timed = new ArrayList<>();
  private final Map<InterleavedRun, Integer> rounds = new LinkedHashMap<>();

  ForkTimer(
      Job.Time job,
      Function<Side, ObjIntConsumer<Object>> rotations,
      EventLog log,
      Counters counters) {
    this.job = job;
    this.timerOf = side -> new SliceTimer(side, rotations, log, counters);
    this.log = log;
    this.counters = counters;
    this.random = new Random(new SplittableRandom(job.seed() * 1_000_003 + job.fork()).nextLong());
  }

  void warmUp() {
    List<InterleavedRun> warmUps = runs(job.warmUps());
    timed.addAll(runs(job.interleavings()));
    for (int round = 0; round < PROFILING_ROUNDS; round++) {
      for (InterleavedRun warmUp : warmUps) {
        warmUp.touch(profilingCalls(warmUp.interleaving));
      }
    }
    List<InterleavedRun> warming = new ArrayList<>(timed);
    warming.addAll(runs(warmUpsToCompile()));
    warming.sort(Comparator.comparingLong(run -> run.interleaving.input().bytes()));
    runUntilTheJitRests(warming);
  }

  /** The first step of {@link #warmUp}, for a benchmark that leaves the rest to JMH. */
  public static void showOtherTypes(
      List<Interleaving> warmUps, Function<Side, ObjIntConsumer<Object>> rotations) {
    for (int round = 0; round < PROFILING_ROUNDS; round++) {
      for (Interleaving warmUp : warmUps) {
        Cell input = warmUp.input();
        Object data = new Workload(input.type(), input.length()).create(new Random(round));
        int[] shifts = input.split().shifts(input.length(), profilingCalls(warmUp), round);
        warmUp.sides().stream()
            .map(rotations)
            .forEach(rotation -> IntStream.of(shifts).forEach(k -> rotation.accept(data, k)));
      }
    }
  }

  private static int profilingCalls(Interleaving warmUp) {
    return (int) Math.max(1, PROFILING_BYTES / warmUp.input().bytes());
  }

  /** Needs the machine to itself, which the warm-up does not. */
  void measure() {
    for (InterleavedRun run : timed) {
      if (run.roundNanos() <= SLOW_ROUND_NANOS) {
        // The warm-up may have been slowed by another fork's.
        run.startIteration();
        run.round();
      }
      run.timers.forEach(SliceTimer::forgetRound);
      long fit =
          job.measurementTime().nanosPerSide(run.interleaving)
              * run.timers.size()
              / run.roundNanos();
      int fewest = job.measurementTime().fewestRounds() / (isHuge(run) ? 2 : 1);
      // The faster of two slices says little if there are only a few of them.
      fit = Math.max(fit, Math.min(ENOUGH_ROUNDS, MOST_OVERRUN * fit));
      // Even, so that both sides of a pair open equally often.
      rounds.put(run, (int) Math.max(fewest, Math.min(fit, MOST_ROUNDS) / 2 * 2));
    }
    IntStream.range(0, ITERATIONS).forEach(this::iterate);
    report();
  }

  /**
   * Large arrays get too few calls to be compiled, so a contender keeps its warm-ups on the types
   * that it is timed on. Compiling it for the others would take most of a fork.
   */
  private List<Interleaving> warmUpsToCompile() {
    Set<Object> wanted = new HashSet<>();
    for (Interleaving interleaving : job.interleavings()) {
      for (Side side : interleaving.sides()) {
        wanted.add(List.of(side.contender(), side.cell().type()));
        if (side.cell().type() == ElementType.MERGE_SORT) {
          wanted.add(List.of(side.contender(), ElementType.INT)); // For its few long ranges.
        }
      }
    }
    return job.warmUps().stream()
        .map(
            all ->
                all.keeping(side -> wanted.contains(List.of(side.contender(), side.cell().type()))))
        .filter(kept -> !kept.sides().isEmpty())
        .toList();
  }

  private List<InterleavedRun> runs(List<Interleaving> interleavings) {
    return interleavings.stream()
        .map(interleaving -> new InterleavedRun(interleaving, job, timerOf, counters, random))
        .toList();
  }

  private void runUntilTheJitRests(List<InterleavedRun> runs) {
    long started = counters.nanos();
    runs.forEach(run -> run.touch(1));
    runs.removeIf(ForkTimer::isHuge);
    for (int turn = 0; turn < GROWING_TURNS; turn++) {
      runs.removeIf(this::turnWasItsLast);
    }
    for (boolean resting = false;
        !resting && counters.nanos() - started < LONGEST_WARM_UP_NANOS; ) {
      long spellStarted = counters.nanos();
      long compiled = counters.compilationNanos();
      do {
        runs.removeIf(this::turnWasItsLast);
      } while (!runs.isEmpty() && counters.nanos() - spellStarted < QUIET_NANOS);
      resting = (counters.compilationNanos() - compiled) * 50 <= counters.nanos() - spellStarted;
    }
  }

  private static boolean isHuge(InterleavedRun run) {
    return run.roundNanos() > HUGE_ROUND_NANOS && run.interleaving.input().bytes() > HUGE_BYTES;
  }

  private boolean turnWasItsLast(InterleavedRun run) {
    if (run.roundNanos() <= SLOW_ROUND_NANOS) {
      run.round();
      run.resize();
      return false;
    }
    long compiled = counters.compilationNanos();
    run.touch(1);
    return run.roundNanos() > SLOW_ROUND_NANOS && counters.compilationNanos() == compiled;
  }

  /** Each gets its share of its rounds, so that a busy spell does not fall on one alone. */
  private void iterate(int iteration) {
    List<InterleavedRun> order = new ArrayList<>(rounds.keySet());
    Collections.shuffle(order, random);
    for (InterleavedRun run : order) {
      int total = rounds.getOrDefault(run, 0);
      int share = total * (iteration + 1) / ITERATIONS - total * iteration / ITERATIONS;
      if (share > 0) {
        run.startIteration();
      }
      for (int round = 0; round < share; round++) {
        run.timedRound();
      }
      run.timers.forEach(SliceTimer::endIteration);
    }
  }

  private void report() {
    for (InterleavedRun run : rounds.keySet()) {
      run.timers.stream()
          .filter(SliceTimer::isAlive)
          .forEach(
              timer ->
                  log.write(new ForkEvent.Timed(run.interleaving, timer.side, timer.timing())));
    }
  }
}
