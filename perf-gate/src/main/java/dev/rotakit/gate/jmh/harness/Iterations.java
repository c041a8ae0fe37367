package dev.rotakit.gate.jmh.harness;

import java.io.Serializable;
import java.time.Duration;

/** So many of JMH's iterations, each of this time. */
public record Iterations(int count, Duration time) implements Serializable {
  /** At least one, and enough to fill the total. */
  public static Iterations filling(Duration total, Duration time) {
    return new Iterations(
        (int) Math.max(1, Math.ceil((double) total.toNanos() / (double) time.toNanos())), time);
  }

  public Duration total() {
    return time.multipliedBy(count);
  }
}
