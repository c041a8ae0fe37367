package dev.rotakit.gate.results;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * What one side did in one fork. In each round it ran two turns of the same work.
 *
 * @param nanos per operation, in each iteration
 * @param allocated bytes per operation, in each iteration
 * @param steadyNanos the whole time, had both turns of every round been as fast as the faster
 * @param totalNanos the whole time, less what the system gave to other work
 * @param longestStallNanos the most that one round added to the total, beyond its steady time
 * @param hiddenStallNanos the longest stall that compiling does not explain, in a round that was
 *     dropped for compiling. The first run of a rare path both stalls and sets the JIT to work.
 */
public record Timing(
    List<Double> nanos,
    List<Double> allocated,
    long operations,
    long steadyNanos,
    long totalNanos,
    long longestStallNanos,
    long hiddenStallNanos)
    implements Serializable {
  /** For a figure that is judged as a time but has no rounds. Empty unless it is above zero. */
  public static Optional<Timing> ofOneFigure(double figure) {
    long thousandfold = Math.round(1000 * figure);
    return Optional.of(
            new Timing(List.of(figure), List.of(), 1000, thousandfold, thousandfold, 0, 0))
        .filter(timing -> thousandfold > 0 && Double.isFinite(figure));
  }

  public double steadyPerOperation() {
    return (double) steadyNanos / operations;
  }

  /** The mean of the iterations, as JMH's {@code gc.alloc.rate.norm} is. */
  public double bytesPerOperation() {
    return allocated.stream().mapToDouble(Double::doubleValue).average().orElse(0);
  }

  public double totalPerOperation() {
    return (double) totalNanos / operations;
  }
}
