package dev.rotakit.gate.jmh.list;

import dev.rotakit.gate.jmh.harness.Iterations;
import java.time.Duration;
import java.util.Optional;
import org.openjdk.jmh.runner.options.TimeValue;

/** What an annotation or an option says of some iterations. */
public record IterationChoice(Optional<Integer> count, Optional<Duration> time) {
  static IterationChoice of(
      org.openjdk.jmh.util.Optional<Integer> count, org.openjdk.jmh.util.Optional<TimeValue> time) {
    return new IterationChoice(JmhArgs.plain(count), JmhArgs.plain(time).map(JmhArgs::duration));
  }

  public boolean isEmpty() {
    return count.isEmpty() && time.isEmpty();
  }

  /** Ours, as far as this leaves them open. A count or a time alone keeps our total. */
  public Iterations over(Iterations ours) {
    if (count.isEmpty()) {
      return time.map(
              given -> Iterations.filling(ours.total(), given.isZero() ? ours.time() : given))
          .orElse(ours);
    }
    long millis =
        Math.max(ours.time().toMillis(), ours.total().toMillis() / Math.max(1, count.get()));
    return new Iterations(count.get(), time.orElse(Duration.ofMillis(millis)));
  }
}
