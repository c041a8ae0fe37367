package dev.rotakit.gate.jmh.run;

import com.google.common.collect.Comparators;
import dev.rotakit.gate.jmh.harness.Iterations;
import dev.rotakit.gate.jmh.harness.Phases;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.list.ListedBenchmark;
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

  /** A {@code @Warmup} that gives a time may tell of a cold spell that no curve shows. */
  private static final Duration LONGEST_ANNOTATED_WARM_UP = Duration.ofSeconds(25);

  public static Stretch of(Both<JmhSide> sides, JmhArgs args) {
    ListedBenchmark benchmark = sides.candidate().benchmark();
    return of(
        sides, args, benchmark.warmUp().time().isEmpty() ? USUAL_PHASE : LONGEST_ANNOTATED_WARM_UP);
  }

  /** Both sides run the candidate's iterations. What the user has set in full is never cut. */
  static Stretch of(Both<JmhSide> sides, JmhArgs args, Duration longestWarmUp) {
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
        args.warmUp().isComplete()
            ? written.warmUp()
            : cut(written.warmUp(), longestWarmUp, keepsTimes);
    Iterations measurement =
        args.measurement().isComplete()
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
