package dev.rotakit.gate.rotation.timing;

import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.driver.Workload;
import dev.rotakit.gate.rotation.plan.Interleaving;
import dev.rotakit.gate.rotation.plan.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * An interleaving under way. A round is A B B A, or A B C C B A, in short slices on the same data
 * and shifts, so that whatever the machine does, it does to all.
 *
 * <p>The side that opens changes between rounds and the data moves between iterations. The side
 * that is loaded first, the side that meets cold data and the first shift change between forks.
 */
final class InterleavedRun {
  /** Short enough that most slices fall between two interruptions. */
  private static final long SLICE_NANOS = 200_000;

  /** Larger arrays start on a region boundary wherever they are allocated. */
  private static final long MOVABLE_BYTES = 1 << 20;

  private static final long COLD_START_MATTERS_NANOS = 20_000_000;

  /** Code that the JIT has thrown away comes back in several steps. */
  private static final int MOST_ATTEMPTS = 5;

  final Interleaving interleaving;
  final List<SliceTimer> timers = new ArrayList<>();
  private final Workload workload;
  private final Counters counters;
  private final Random random;
  private final int[] shifts;
  private final long[] faster;

  /** Against a baseline both make the same calls, and so reach the JIT with the same history. */
  private final boolean inStep;

  private Object data;
  private int cursor;
  private int count = 1;
  private int opener;
  private long roundNanos;

  InterleavedRun(
      Interleaving interleaving,
      Job.Time job,
      Function<Side, SliceTimer> timerOf,
      Counters counters,
      Random random) {
    this.counters = counters;
    this.interleaving = interleaving;
    this.random = random;
    List<Side> sides = new ArrayList<>(interleaving.sides());
    Collections.rotate(sides, job.fork());
    sides.forEach(side -> timers.add(timerOf.apply(side)));
    Cell input = interleaving.input();
    workload = new Workload(input.type(), input.length());
    data = workload.create(random);
    shifts = input.shifts(job.seed());
    cursor = random.nextInt(shifts.length);
    faster = new long[sides.size()];
    inStep = sides.stream().anyMatch(Side::isBaseline);
  }

  /** One slice of this many calls for each side. */
  void touch(int calls) {
    roundNanos = 0;
    for (SliceTimer timer : timers) {
      roundNanos += 2 * timer.slice(data, shifts, cursor, calls);
    }
    cursor = (cursor + calls) % shifts.length;
  }

  /**
   * A late compilation holds up one side, in fork after fork, and would pass for a stall. So such a
   * round is repeated, but only a few times: code that keeps the JIT busy does stall.
   */
  void timedRound() {
    timers.forEach(SliceTimer::forgetRound);
    for (int attempt = 1; ; attempt++) {
      long before = counters.compilationNanos();
      round();
      long compiled = counters.compilationNanos() - before;
      if (compiled * 10 <= roundNanos || attempt == MOST_ATTEMPTS) {
        timers.forEach(SliceTimer::keepRound);
        return;
      }
      timers.forEach(timer -> timer.dropRound(compiled));
    }
  }

  void round() {
    int n = timers.size();
    for (int turn = 0; turn < 2 * n; turn++) {
      int i = (opener + Math.min(turn, 2 * n - 1 - turn)) % n;
      long nanos = timers.get(i).slice(data, shifts, cursor, count);
      faster[i] = turn < n ? nanos : Math.min(faster[i], nanos);
    }
    roundNanos = 0;
    for (int i = 0; i < n; i++) {
      timers.get(i).endRound(faster[i]);
      roundNanos += 2 * faster[i];
    }
    opener = (opener + 1) % n;
    cursor = (cursor + count) % shifts.length;
  }

  /** Fits the slices to the speeds of the last round. The slowest side sets the shifts. */
  void resize() {
    double slowest = 1;
    for (int i = 0; i < faster.length; i++) {
      slowest = Math.max(slowest, (double) faster[i] / timers.get(i).repeats);
    }
    for (int i = 0; i < faster.length && !inStep; i++) {
      double once = Math.max(1, (double) faster[i] / timers.get(i).repeats);
      timers.get(i).repeats = (int) Math.max(1, Math.min(slowest, SLICE_NANOS) / once);
    }
    if (timers.stream().anyMatch(SliceTimer::isAlive)) {
      count = (int) Math.max(1, count * Math.min(16, SLICE_NANOS / slowest));
    }
  }

  /** How long the last round would have taken undisturbed. */
  long roundNanos() {
    return Math.max(1, roundNanos);
  }

  /**
   * Moves the data, and runs untimed slices unless they are long. Other cells have had the caches
   * meanwhile, and the side that opens would pay for that.
   */
  void startIteration() {
    if (interleaving.input().bytes() <= MOVABLE_BYTES) {
      data = workload.create(random);
    }
    for (int slice = 0; slice < 2 && roundNanos <= COLD_START_MATTERS_NANOS; slice++) {
      touch(count);
    }
  }
}
