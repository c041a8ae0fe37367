package dev.rotakit.gate.judge;

import dev.rotakit.gate.statistics.Estimate;

/**
 * How the interval of a ratio to a baseline is read, where it has the limit in it.
 *
 * @param ratio 1 plus the tolerance, or 1 less an expected gain, which then counts as the tolerance
 */
record Limit(double ratio) {
  /** Of the tolerance. At 10%, an interval of 1.07 to 1.13 is this wide. */
  private static final double NARROW = 0.6;

  /** Whether more forks would tell the user nothing, so that the estimate may decide. */
  boolean findsNarrow(Estimate estimate) {
    return estimate.high() - estimate.low() <= NARROW * tolerance();
  }

  /** Whether it is past the limit, and surely past half the tolerance. */
  boolean findsNoNoise(Estimate estimate) {
    return estimate.value() > ratio && estimate.low() > half();
  }

  /** Half the tolerance under the limit. */
  double half() {
    return ratio - tolerance() / 2;
  }

  private double tolerance() {
    return Math.abs(ratio - 1);
  }
}
