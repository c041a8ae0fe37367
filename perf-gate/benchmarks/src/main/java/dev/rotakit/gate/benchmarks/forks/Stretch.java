package dev.rotakit.gate.benchmarks.forks;

import com.google.common.collect.Comparators;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import java.time.Duration;

/**
 * How much of a benchmark's iterations the gate watches. JMH's defaults would take 100 s a fork.
 *
 * @param written what plain JMH would run
 * @param watched the same, or fewer iterations; or shorter ones, where no fixture could tell
 */
public record Stretch(Phases written, Phases watched) {
  private static final Duration USUAL = Duration.ofSeconds(10);
  private static final Duration USUAL_PHASE = USUAL.dividedBy(2);

  /**
   * Both sides run the candidate's iterations. A phase that its author has given a time is whole.
   */
  public static Stretch of(Both<JmhSide> sides, JmhArgs args) {
    return of(sides, args, USUAL_PHASE);
  }

  static Stretch of(Both<JmhSide> sides, JmhArgs args, Duration longestWarmUp) {
    ListedBenchmark benchmark = sides.candidate().benchmark();
    return of(
        sides,
        args,
        longestWarmUp,
        args.warmUp().time().or(benchmark.warmUp()::time).isPresent(),
        args.measurement().time().or(benchmark.measurement()::time).isPresent());
  }

  /** For a run that only looks, and for forks after a pilot that saw nothing new in the rest. */
  public static Stretch usual(Both<JmhSide> sides, JmhArgs args) {
    return of(sides, args, USUAL_PHASE, false, false);
  }

  /** What the user has set in full is never cut. */
  private static Stretch of(
      Both<JmhSide> sides,
      JmhArgs args,
      Duration longestWarmUp,
      boolean keepsWarmUp,
      boolean keepsMeasurement) {
    Phases written = sides.candidate().benchmark().written(args);
    boolean keepsTimes =
        sides.stream()
            .map(side -> side.benchmark().features())
            .anyMatch(
                has ->
                    has.hasIterationFixtures()
                        || has.readsIterationParams()
                        || !has.events().isEmpty());
    if (written.total().compareTo(USUAL) <= 0) {
      return new Stretch(written, written);
    }
    Iterations warmUp =
        keepsWarmUp || args.warmUp().isComplete()
            ? written.warmUp()
            : cut(written.warmUp(), longestWarmUp, keepsTimes);
    Iterations measurement =
        keepsMeasurement || args.measurement().isComplete()
            ? written.measurement()
            : cut(
                written.measurement(),
                Comparators.max(USUAL_PHASE, USUAL.minus(warmUp.total())),
                keepsTimes);
    return new Stretch(written, new Phases(warmUp, measurement));
  }

  private static Iterations cut(Iterations all, Duration most, boolean keepsTime) {
    if (all.total().compareTo(most) <= 0) {
      return all;
    }
    Duration time = keepsTime ? all.time() : Comparators.min(all.time(), most);
    return new Iterations(Math.min(all.count(), Iterations.filling(most, time).count()), time);
  }

  public boolean isCut() {
    return !watched.equals(written);
  }

  boolean cutsWarmUp() {
    return !watched.warmUp().equals(written.warmUp());
  }

  Stretch whole() {
    return new Stretch(written, written);
  }
}
