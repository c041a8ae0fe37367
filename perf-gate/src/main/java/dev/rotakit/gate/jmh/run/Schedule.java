package dev.rotakit.gate.jmh.run;

import dev.rotakit.gate.jmh.harness.Iterations;
import java.time.Duration;
import java.util.Optional;

/**
 * How each fork of a benchmark runs.
 *
 * @param whyNoTurns empty if the two sides take turns, and else why whole forks alternate
 */
public record Schedule(Iterations warmUp, Iterations measurement, Optional<String> whyNoTurns) {
  int iterations() {
    return warmUp.count() + measurement.count();
  }

  Duration timeOf(int iteration) {
    return (iteration < warmUp.count() ? warmUp : measurement).time();
  }

  public Schedule measuring(Iterations other) {
    return new Schedule(warmUp, other, whyNoTurns);
  }

  Schedule withoutTurns(String why) {
    return new Schedule(warmUp, measurement, whyNoTurns.or(() -> Optional.of(why)));
  }
}
