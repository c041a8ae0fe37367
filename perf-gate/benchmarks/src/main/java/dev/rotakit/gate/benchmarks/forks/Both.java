package dev.rotakit.gate.benchmarks.forks;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** One for each side. */
public record Both<T>(T baseline, T candidate) {
  public <R> Both<R> map(Function<T, R> function) {
    return new Both<>(function.apply(baseline), function.apply(candidate));
  }

  public <U, R> Both<R> with(Both<U> other, BiFunction<T, U, R> function) {
    return new Both<>(
        function.apply(baseline, other.baseline), function.apply(candidate, other.candidate));
  }

  public boolean differIn(Function<T, ?> part) {
    return !part.apply(baseline).equals(part.apply(candidate));
  }

  public Stream<T> stream() {
    return Stream.of(baseline, candidate);
  }

  public Both<T> swappedIf(boolean swapped) {
    return swapped ? new Both<>(candidate, baseline) : this;
  }
}
