package dev.rotakit.gate.judge;

import dev.rotakit.gate.results.ForkTiming;
import dev.rotakit.gate.statistics.SignTest;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What was measured on the baseline or the reference, and on the candidate. NaN is unknown.
 *
 * @param unit {@code ns} or {@code B} for an operation, or empty for a count
 */
public record Scores(double before, double after, String unit) {
  public static final Scores NONE = count(Double.NaN, Double.NaN);

  static Scores nanos(double before, double after) {
    return new Scores(before, after, "ns");
  }

  /** Of the total times. */
  public static Scores medianNanos(List<PairedFork> forks) {
    return medianNanos(forks, ForkTiming::totalPerOperation);
  }

  static Scores medianNanos(List<PairedFork> forks, ToDoubleFunction<ForkTiming> nanos) {
    return nanos(
        SignTest.percentile(forks, fork -> nanos.applyAsDouble(fork.control()), 50),
        SignTest.percentile(forks, fork -> nanos.applyAsDouble(fork.candidate()), 50));
  }

  public static Scores bytes(double before, double after) {
    return new Scores(before, after, "B");
  }

  public static Scores count(double before, double after) {
    return new Scores(before, after, "");
  }
}
