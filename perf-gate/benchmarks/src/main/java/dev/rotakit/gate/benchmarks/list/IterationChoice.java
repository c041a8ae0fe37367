package dev.rotakit.gate.benchmarks.list;

import dev.rotakit.gate.benchmarks.harness.Iterations;
import java.time.Duration;
import java.util.Optional;
import org.openjdk.jmh.runner.options.TimeValue;

/** What an annotation or an option says of some iterations. */
public record IterationChoice(Optional<Integer> count, Optional<Duration> time) {
  static IterationChoice of(
      org.openjdk.jmh.util.Optional<Integer> count, org.openjdk.jmh.util.Optional<TimeValue> time) {
    return new IterationChoice(JmhArgs.plain(count), JmhArgs.plain(time).map(JmhArgs::duration));
  }

  IterationChoice or(IterationChoice other) {
    return new IterationChoice(count.or(other::count), time.or(other::time));
  }

  /** Whether it sets both the count and the time, which the gate then keeps to. */
  public boolean isComplete() {
    return count.isPresent() && time.isPresent();
  }

  /** Single shots have no time, whatever is set. */
  Iterations over(Iterations usual) {
    return new Iterations(
        count.orElse(usual.count()),
        time.filter(given -> !usual.time().isZero() && !given.isZero()).orElse(usual.time()));
  }
}
