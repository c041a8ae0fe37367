package dev.rotakit.gate.benchmarks.harness;

import java.io.Serializable;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** So many of JMH's iterations, each of this time. */
public final class Iterations implements Serializable {
  private static final long serialVersionUID = 1;

  private final int count;
  private final Duration time;

  public Iterations(int count, Duration time) {
    this.count = count;
    this.time = time;
  }

  /** At least one, and enough to fill the total. */
  public static Iterations filling(Duration total, Duration time) {
    return new Iterations(
        (int) Math.max(1, Math.ceil((double) total.toNanos() / (double) time.toNanos())), time);
  }

  public Duration total() {
    return time.multipliedBy(count);
  }

  public int count() {
    return count;
  }

  public Duration time() {
    return time;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Iterations && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return Objects.hash(count, time);
  }

  @Override
  public String toString() {
    return count + " x " + time;
  }
}
