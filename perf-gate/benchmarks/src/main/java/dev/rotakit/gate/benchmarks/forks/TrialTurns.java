package dev.rotakit.gate.benchmarks.forks;

import com.google.common.collect.Comparators;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.list.Features;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.run.Machine;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import org.openjdk.jmh.annotations.Mode;

/**
 * What three turns of each side alone show about taking turns at all.
 *
 * @param turn how long a turn has to be
 * @param canRunAtOnce whether each side keeps one processor busy, and no more
 * @param obstacle why turns are impossible, if they are
 */
public record TrialTurns(Duration turn, boolean canRunAtOnce, Optional<String> obstacle) {
  private static final Duration LONGEST_TURN = Duration.ofMillis(250);
  private static final double MOST_MEMORY = 0.8;

  /** As far as that is known before anything has run. */
  public static Optional<String> whyNoTurns(Both<JmhSide> sides) {
    for (JmhSide side : sides.stream().toList()) {
      Features features = side.benchmark().features();
      if (side.benchmark().is(Mode.SingleShotTime)) {
        return Optional.of("it runs in single-shot mode");
      }
      if (features.readsIterationParams()) {
        return Optional.of("it reads its IterationParams");
      }
      if (!Collections.disjoint(side.figures(), features.events())
          || (features.hasIterationFixtures()
              && !Collections.disjoint(side.figures(), features.counters()))) {
        return Optional.of("its counter is for a whole iteration");
      }
    }
    return Optional.empty();
  }

  /** The first turn and the last hold the fixtures. */
  static TrialTurns of(Forks runner, Both<JmhSide> sides, Stretch stretch, Duration turn) {
    Phases three = new Phases(new Iterations(0, turn), new Iterations(3, turn));
    Schedule schedule = new Schedule(Schedule.Kind.SHORT_FORKS, three, stretch.watched());
    Both<ForkResult> forks = sides.map(side -> runner.alone(side, schedule));
    ListedBenchmark benchmark = sides.candidate().benchmark();
    int threads = benchmark.key().threads();
    long loopNanos =
        forks.stream().mapToLong(fork -> shortestLoopNanos(fork) / threads).max().orElseThrow();
    Duration operation = Duration.ofNanos(loopNanos).minus(turn);
    return new TrialTurns(
        turnFor(stretch, operation),
        runner.hasAProcessorForEachSide()
            && threads == 1
            && forks.stream().allMatch(fork -> fork.turns().get(1).threads() <= 1),
        obstacle(forks, operation, benchmark, stretch));
  }

  private static long shortestLoopNanos(ForkResult fork) {
    return fork.turns().subList(1, 3).stream()
        .mapToLong(report -> report.loop().nanos())
        .min()
        .orElseThrow();
  }

  private static Optional<String> obstacle(
      Both<ForkResult> forks, Duration operation, ListedBenchmark benchmark, Stretch stretch) {
    if (operation.compareTo(LONGEST_TURN) > 0) {
      return Optional.of("an operation takes " + Unit.NANOS.format((double) operation.toNanos()));
    } else if (forks.stream().mapToDouble(ForkResult::mostHeap).sum()
        > MOST_MEMORY * (double) Machine.memoryBytes()) {
      return Optional.of("the heaps of two JVMs may not fit in memory");
    } else if (forks.stream().anyMatch(ForkResult::hasChildProcess)) {
      return Optional.of("a process that it starts would go on while it waits");
    }
    long longestWait =
        Pilot.alone(stretch).total().toNanos()
            + forks.stream()
                .flatMap(fork -> fork.turns().stream())
                .mapToLong(TurnReport::elapsed)
                .max()
                .orElseThrow();
    return benchmark
        .timeout()
        .filter(timeout -> timeout.toNanos() < 2 * longestWait)
        .map(timeout -> "waiting for a turn would count against its timeout");
  }

  /** As long as an operation, and no longer than an iteration. */
  static Duration turnFor(Stretch stretch, Duration operation) {
    Phases watched = stretch.watched();
    Duration shortest = Comparators.min(watched.timeOf(0), watched.measurement().time());
    return Comparators.min(
        shortest, Duration.ofMillis(Math.max(Pilot.TURN.toMillis(), operation.toMillis())));
  }
}
