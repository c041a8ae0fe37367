package dev.rotakit.gate.rotation.timing;

import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.ElementType;
import dev.rotakit.gate.rotation.driver.Workload;
import dev.rotakit.gate.rotation.plan.Interleaving;
import dev.rotakit.gate.rotation.plan.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Shows the JIT every element type, and then runs the cells of a fork until it rests. */
public final class WarmUp {
  /** Fixed work: enough for the JIT's profiles to hold every type, and too little to compile it. */
  private static final int PROFILING_ROUNDS = 6;

  private static final long PROFILING_BYTES = 16 * 1024;

  /** With longer rounds, the warm-up ends once a turn has compiled nothing. */
  static final long SLOW_ROUND_NANOS = 4_000_000;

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
  private final Function<List<Interleaving>, List<InterleavedRun>> runsOf;
  private final Counters counters;

  WarmUp(
      Job.Time job, Function<List<Interleaving>, List<InterleavedRun>> runsOf, Counters counters) {
    this.job = job;
    this.runsOf = runsOf;
    this.counters = counters;
  }

  /** Returns the runs that are to be timed. */
  List<InterleavedRun> run() {
    List<InterleavedRun> warmUps = runsOf.apply(job.warmUps());
    List<InterleavedRun> timed = runsOf.apply(job.interleavings());
    for (int round = 0; round < PROFILING_ROUNDS; round++) {
      for (InterleavedRun warmUp : warmUps) {
        warmUp.touch(profilingCalls(warmUp.interleaving));
      }
    }
    List<InterleavedRun> warming = new ArrayList<>(timed);
    warming.addAll(runsOf.apply(warmUpsToCompile()));
    warming.sort(Comparator.comparingLong(run -> run.interleaving.input().bytes()));
    runUntilTheJitRests(warming);
    return timed;
  }

  /** The first step of {@link #run}, for a benchmark that leaves the rest to JMH. */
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

  private void runUntilTheJitRests(List<InterleavedRun> runs) {
    long started = counters.nanos();
    runs.forEach(run -> run.touch(1));
    runs.removeIf(WarmUp::isHuge);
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

  static boolean isHuge(InterleavedRun run) {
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
}
