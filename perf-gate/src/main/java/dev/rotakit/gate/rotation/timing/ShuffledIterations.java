package dev.rotakit.gate.rotation.timing;

import dev.rotakit.gate.rotation.plan.Interleaving;
import dev.rotakit.gate.rotation.plan.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Warms up all interleavings of a fork together, then times them in shuffled iterations. */
final class ShuffledIterations {
  private static final int ITERATIONS = 5;
  private static final int MOST_ROUNDS = 4000;
  private static final int ENOUGH_ROUNDS = 10;

  /** A cell may take this many times its time to get enough rounds. */
  private static final int MOST_OVERRUN = 5;

  private final Job.Time job;
  private final Function<Side, SliceTimer> timerOf;
  private final EventLog log;
  private final Counters counters;
  private final Random random;
  private final List<InterleavedRun> timed = new ArrayList<>();
  private final Map<InterleavedRun, Integer> rounds = new LinkedHashMap<>();

  ShuffledIterations(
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
    timed.addAll(new WarmUp(job, this::runs, counters).run());
  }

  /** Needs the machine to itself, which the warm-up does not. */
  void measure() {
    for (InterleavedRun run : timed) {
      if (run.roundNanos() <= WarmUp.SLOW_ROUND_NANOS) {
        // The warm-up may have been slowed by another fork's.
        run.startIteration();
        run.round();
      }
      run.timers.forEach(SliceTimer::forgetRound);
      long fit =
          job.measurementTime().nanosPerSide(run.interleaving)
              * run.timers.size()
              / run.roundNanos();
      int fewest = job.measurementTime().fewestRounds() / (WarmUp.isHuge(run) ? 2 : 1);
      // The faster of two slices says little if there are only a few of them.
      fit = Math.max(fit, Math.min(ENOUGH_ROUNDS, MOST_OVERRUN * fit));
      // Even, so that both sides of a pair open equally often.
      rounds.put(run, (int) Math.max(fewest, Math.min(fit, MOST_ROUNDS) / 2 * 2));
    }
    IntStream.range(0, ITERATIONS).forEach(this::iterate);
    report();
  }

  private List<InterleavedRun> runs(List<Interleaving> interleavings) {
    return interleavings.stream()
        .map(interleaving -> new InterleavedRun(interleaving, job, timerOf, counters, random))
        .toList();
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
                  log.write(new LoggedEvent.Timed(run.interleaving, timer.side, timer.timing())));
    }
  }
}
