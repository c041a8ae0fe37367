package dev.rotakit.gate.results;

import java.io.Serializable;
import java.util.List;

/**
 * What one side did in one fork. In each round it ran two slices of the same work.
 *
 * @param nanos per operation, in each iteration
 * @param allocated bytes per operation, in each iteration
 * @param steadyNanos the whole time, had both slices of every round been as fast as the faster
 * @param totalNanos the whole time, less what the system gave to other work
 * @param longestStallNanos the most that one round added to the total, beyond its steady time
 * @param hiddenStallNanos the longest stall that compiling does not explain, in a round that was
 *     dropped for compiling. The first run of a rare path both stalls and sets the JIT to work.
 */
public record ForkTiming(
    List<Double> nanos,
    List<Double> allocated,
    long operations,
    long steadyNanos,
    long totalNanos,
    long longestStallNanos,
    long hiddenStallNanos)
    implements Serializable {
  public double steadyPerOperation() {
    return (double) steadyNanos / operations;
  }

  public double totalPerOperation() {
    return (double) totalNanos / operations;
  }
}
