package dev.rotakit.gate.benchmarks;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.Forks;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.SideFailure;
import dev.rotakit.gate.benchmarks.forks.Stretch;
import dev.rotakit.gate.benchmarks.forks.TrialTurns;
import dev.rotakit.gate.benchmarks.forks.TurnSample;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.run.Progress;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.annotations.Mode;

/**
 * One brief pair of each benchmark, with no pilot, for when they do not all fit in the time limit.
 * It only decides which are measured first.
 */
final class RoughTiming {
  private static final Duration TURN = Duration.ofMillis(50);
  private static final Phases TURNS = new Phases(new Iterations(10, TURN), new Iterations(8, TURN));

  /** Keeps a change of a few bytes from counting as a large ratio. */
  private static final double FEW_BYTES = 50;

  private final Map<JmhRow.Key, Double> timeRatios = new HashMap<>();
  private final Map<JmhRow.Key, Double> suspicions = new HashMap<>();

  private final JmhSettings settings;

  RoughTiming(JmhSettings settings) {
    this.settings = settings;
  }

  /** Starts with one combination of each method, and stops when half the time is gone. */
  void take(List<GatedBenchmark> benchmarks, Forks runner, TimeBudget budget, Progress progress) {
    Multiset<String> seen = HashMultiset.create();
    Map<JmhRow.Key, Integer> ranks = new HashMap<>();
    benchmarks.forEach(each -> ranks.put(each.listed().key(), seen.add(methodOf(each), 1)));
    List<GatedBenchmark> ordered =
        benchmarks.stream()
            .sorted(Comparator.comparing(each -> ranks.getOrDefault(each.listed().key(), 0)))
            .toList();
    for (int i = 0; i < ordered.size() && !budget.isHalfGone(); i++) {
      progress.update("a rough timing of %s of %s benchmarks".formatted(i + 1, ordered.size()));
      try {
        take(ordered.get(i), runner);
      } catch (SideFailure e) {
        // Its pilot will find out whether that is the benchmark's fault.
      }
    }
  }

  private void take(GatedBenchmark benchmark, Forks runner) {
    Schedule schedule = schedule(benchmark);
    Both<Optional<Timing>> timings =
        benchmark
            .sides()
            .with(
                runner.pair(benchmark.sides(), schedule, 0),
                (side, fork) -> TurnSample.of(side.benchmark(), schedule, fork.turns()).timing(""));
    if (timings.stream().allMatch(Optional::isPresent)) {
      Timing before = timings.baseline().orElseThrow();
      Timing after = timings.candidate().orElseThrow();
      double time = after.steadyPerOperation() / before.steadyPerOperation();
      double bytes =
          (after.bytesPerOperation() + FEW_BYTES) / (before.bytesPerOperation() + FEW_BYTES);
      timeRatios.put(benchmark.listed().key(), time);
      suspicions.put(
          benchmark.listed().key(),
          (Math.max(time, benchmark.allocation().isPresent() ? bytes : 0) - 1)
              / Math.max(0.001, benchmark.judged().tolerance()));
    }
  }

  /** A benchmark that sets its heap may not fit in memory twice, which only a pilot finds out. */
  private Schedule schedule(GatedBenchmark benchmark) {
    Phases watched = Stretch.usual(benchmark.sides(), settings.jmhArgs()).watched();
    if (benchmark.listed().is(Mode.SingleShotTime)) {
      return Schedule.wholeForks(watched);
    }
    boolean setsItsHeap =
        benchmark.sides().stream()
            .flatMap(side -> settings.jvmArgsOf(side).all().stream())
            .anyMatch(option -> option.startsWith("-Xmx"));
    return setsItsHeap || TrialTurns.whyNoTurns(benchmark.sides()).isPresent()
        ? Schedule.wholeForks(
            new Phases(
                new Iterations(1, TURNS.warmUp().total()),
                new Iterations(1, TURNS.measurement().total())))
        : new Schedule(Schedule.Kind.SHORT_FORKS, TURNS, watched);
  }

  /**
   * One that had no look stands just after the worst combination of its method, and at least where
   * one stands that is slower by half the tolerance. With no looks at all, the order stays.
   */
  List<GatedBenchmark> slowestFirst(List<GatedBenchmark> benchmarks) {
    Map<String, Double> worst = new HashMap<>();
    suspicions.forEach((key, suspicion) -> worst.merge(key.benchmark(), suspicion, Math::max));
    return benchmarks.stream()
        .sorted(
            Comparator.comparingDouble(
                each ->
                    -suspicions.getOrDefault(
                        each.listed().key(),
                        Math.max(0.5, Math.nextDown(worst.getOrDefault(methodOf(each), 0.0))))))
        .toList();
  }

  /** To end a note with. Empty if it had no look. */
  String clause(GatedBenchmark benchmark) {
    Double ratio = timeRatios.get(benchmark.listed().key());
    return ratio == null ? "" : "; a rough timing gave " + Numbers.change(ratio);
  }

  private static String methodOf(GatedBenchmark benchmark) {
    return benchmark.listed().key().benchmark();
  }
}
