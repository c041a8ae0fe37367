package dev.rotakit.gate.benchmarks.forks;

import com.google.common.primitives.Doubles;
import java.util.List;

/**
 * What the gate judges of a benchmark.
 *
 * @param times the names of its figures, with the empty one for the score
 * @param tolerance the narrowest of them all, as a fraction
 */
public record JudgedFigures(
    List<String> times,
    boolean allocation,
    boolean percentiles,
    double tolerance,
    boolean expectsAGain) {
  /** A ratio may be off by this much without another kind of fork. */
  double margin() {
    return Doubles.constrainToRange(0.3 * tolerance, 0.01, 0.05);
  }

  /**
   * Whether a verdict could depend on which of two ratios is measured. It cannot if both are well
   * within the tolerance, or both far past it.
   *
   * @param excess by how much the faithful ratio is above the quick one, beyond their noise
   */
  boolean dependsOn(double faithfulLog, double quickLog, double excess) {
    double pastTheLimit = Math.min(faithfulLog, quickLog) - Math.log1p(tolerance);
    return Math.abs(excess) > Math.max(margin(), pastTheLimit / 10)
        && (expectsAGain || Math.max(faithfulLog, quickLog) > tolerance / 2 || excess > tolerance);
  }
}
