package dev.rotakit.gate.jmh.harness;

import java.io.Serializable;
import java.time.Duration;

/** The iterations of a fork. */
public record Phases(Iterations warmUp, Iterations measurement) implements Serializable {
  public int count() {
    return warmUp.count() + measurement.count();
  }

  public Duration total() {
    return warmUp.total().plus(measurement.total());
  }

  /** Any after the last are like the measured ones. */
  public Duration timeOf(int iteration) {
    return (iteration < warmUp.count() ? warmUp : measurement).time();
  }

  public boolean measures(int iteration) {
    return iteration >= warmUp.count() && iteration < count();
  }
}
