package dev.rotakit.gate.results;

import java.io.Serializable;
import java.util.List;

/**
 * What one side did in one fork. In each round it ran the same shifts twice.
 *
 * @param nanos per rotation, in each iteration
 * @param allocated bytes per rotation, in each iteration
 * @param steadyNanos the whole time, had both slices of every round been as fast as the faster
 */
public record Lap(
    List<Double> nanos, List<Double> allocated, long rotations, long steadyNanos, long totalNanos)
    implements Serializable {
  public double steadyPerRotation() {
    return (double) steadyNanos / rotations;
  }
}
