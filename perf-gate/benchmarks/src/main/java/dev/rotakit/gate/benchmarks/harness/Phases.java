package dev.rotakit.gate.benchmarks.harness;

import java.io.Serializable;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The iterations of a fork. */
public final class Phases implements Serializable {
  private static final long serialVersionUID = 1;

  private final Iterations warmUp;
  private final Iterations measurement;

  public Phases(Iterations warmUp, Iterations measurement) {
    this.warmUp = warmUp;
    this.measurement = measurement;
  }

  public Iterations warmUp() {
    return warmUp;
  }

  public Iterations measurement() {
    return measurement;
  }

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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Phases && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return Objects.hash(warmUp, measurement);
  }

  @Override
  public String toString() {
    return warmUp + ", then " + measurement;
  }
}
