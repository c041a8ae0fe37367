package dev.rotakit.gate.fork;

import dev.rotakit.gate.plan.Bout;
import dev.rotakit.gate.plan.ElementType;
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

/** Warms up all bouts of a fork together, then times them in shuffled passes. */
final class Timer {
  /** Fixed work: enough for the JIT's profiles to hold every type, and too little to compile it. */
  private static final int PRIMING_ROUNDS = 6;

  private static final long PRIMING_BYTES = 16 * 1024;

  /** A bout with longer rounds sits out the warm-up once its own turn has compiled nothing. */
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

  private final Journal journal;
  private final Map<Heat, Integer> rounds = new LinkedHashMap<>();
  private final Random random = new Random();
  private int passes;

  Timer(Journal journal) {
    this.journal = journal;
  }

  void warmUp(Job.Time job) {
    random.setSeed(new SplittableRandom(job.seed() * 1_000_003 + job.fork()).nextLong());
    Drivers drivers = new Drivers();
    List<Heat> primers = heats(job.primers(), job, drivers);
    List<Heat> timed = heats(job.bouts(), job, drivers);
    for (int round = 0; round < PRIMING_ROUNDS; round++) {
      for (Heat primer : primers) {
        primer.touch((int) Math.max(1, PRIMING_BYTES / primer.bout.input().bytes()));
      }
    }
    // Large arrays get too few calls to be compiled, so their type's primers stay in.
    Set<ElementType> types = new HashSet<>();
    timed.forEach(heat -> types.add(heat.bout.input().type()));
    if (types.contains(ElementType.MERGE_SORT)) {
      types.add(ElementType.INT); // For its few long ranges.
    }
    List<Heat> warming = new ArrayList<>(timed);
    primers.stream().filter(heat -> types.contains(heat.bout.input().type())).forEach(warming::add);
    warming.sort(Comparator.comparingLong(heat -> heat.bout.input().bytes()));
    runUntilTheJitRests(warming);
    for (Heat heat : timed) {
      heat.lanes.forEach(Lane::forgetRound);
      long fit = job.effort().nanosPerSide() * heat.lanes.size() / heat.roundNanos();
      int fewest = job.effort().fewestRounds() / (isHuge(heat) ? 2 : 1);
      // Even, so that both sides of a pair open equally often.
      rounds.put(heat, (int) Math.max(fewest, Math.min(fit, 1000) / 2 * 2));
    }
  }

  private List<Heat> heats(List<Bout> bouts, Job.Time job, Drivers drivers) {
    return bouts.stream().map(bout -> new Heat(bout, job, drivers, journal, random)).toList();
  }

  private static void runUntilTheJitRests(List<Heat> heats) {
    long started = System.nanoTime();
    heats.forEach(heat -> heat.touch(1));
    heats.removeIf(Timer::isHuge);
    for (int turn = 0; turn < GROWING_TURNS; turn++) {
      heats.removeIf(Timer::turnWasItsLast);
    }
    for (boolean resting = false;
        !resting && System.nanoTime() - started < LONGEST_WARM_UP_NANOS; ) {
      long spellStarted = System.nanoTime();
      long compiled = Jit.nanos();
      do {
        heats.removeIf(Timer::turnWasItsLast);
      } while (!heats.isEmpty() && System.nanoTime() - spellStarted < QUIET_NANOS);
      resting = (Jit.nanos() - compiled) * 50 <= System.nanoTime() - spellStarted;
    }
  }

  private static boolean isHuge(Heat heat) {
    return heat.roundNanos() > HUGE_ROUND_NANOS && heat.bout.input().bytes() > HUGE_BYTES;
  }

  private static boolean turnWasItsLast(Heat heat) {
    if (heat.roundNanos() <= SLOW_ROUND_NANOS) {
      heat.round();
      heat.resize();
      return false;
    }
    long compiled = Jit.nanos();
    heat.touch(1);
    return heat.roundNanos() > SLOW_ROUND_NANOS && Jit.nanos() == compiled;
  }

  /** Each bout gets its share of its rounds, so that a busy spell does not fall on one alone. */
  void pass() {
    List<Heat> order = new ArrayList<>(rounds.keySet());
    Collections.shuffle(order, random);
    for (Heat heat : order) {
      int total = rounds.getOrDefault(heat, 0);
      int share =
          total * (passes + 1) / ForkBenchmark.ITERATIONS
              - total * passes / ForkBenchmark.ITERATIONS;
      heat.moveData();
      for (int round = 0; round < share; round++) {
        heat.timedRound();
      }
      heat.lanes.forEach(Lane::endIteration);
    }
    passes++;
  }

  void report() {
    for (Heat heat : rounds.keySet()) {
      heat.lanes.stream()
          .filter(Lane::isAlive)
          .forEach(lane -> journal.write(new Entry.Timed(heat.bout, lane.side, lane.lap())));
    }
  }
}
