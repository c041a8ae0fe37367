package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.statistics.SignTest;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What was measured on the baseline or the reference, and on the candidate. NaN is unknown. */
public record Scores(double before, double after, Unit unit) {
  public static final Scores NONE = count(Double.NaN, Double.NaN);

  public static Scores nanos(double before, double after) {
    return new Scores(before, after, Unit.NANOS);
  }

  /** Of the total times. */
  public static Scores medianNanos(List<PairedSample> forks) {
    return medianNanos(forks, Timing::totalPerOperation);
  }

  static Scores medianNanos(List<PairedSample> forks, ToDoubleFunction<Timing> nanos) {
    return nanos(
        SignTest.percentile(forks, fork -> nanos.applyAsDouble(fork.control()), 50),
        SignTest.percentile(forks, fork -> nanos.applyAsDouble(fork.candidate()), 50));
  }

  public static Scores bytes(double before, double after) {
    return new Scores(before, after, Unit.BYTES);
  }

  public static Scores count(double before, double after) {
    return new Scores(before, after, Unit.COUNT);
  }
}
