package dev.rotakit.gate.results;

import java.io.Serializable;
import java.util.List;

/**
 * What one side did in one fork. In each round it ran two slices of the same work.
 *
 * @param nanos per operation, in each iteration
 * @param allocated bytes per operation, in each iteration
 * @param steadyNanos the whole time, had both slices of every round been as fast as the faster
 */
public record ForkTiming(
    List<Double> nanos, List<Double> allocated, long operations, long steadyNanos, long totalNanos)
    implements Serializable {
  public double steadyPerOperation() {
    return (double) steadyNanos / operations;
  }
}
