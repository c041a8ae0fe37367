package dev.rotakit.gate.rotations.tune;

import dev.rotakit.gate.statistics.Estimate;

/**
 * What a class of inputs gets.
 *
 * @param from the first size, in bytes
 * @param to the first size past it
 * @param time over the default's, on the measured cell
 */
public record Winner(SizeClass sizes, String algorithm, long from, long to, Estimate time) {
  static Winner ofDefault(SizeClass sizes) {
    return new Winner(
        sizes,
        TunePlan.DEFAULT,
        sizes.lower().bound(),
        sizes.upper().get(0).bound(),
        Estimate.bare(1));
  }

  /** With all that it could win. */
  static Winner onTrial(SizeClass sizes, String algorithm) {
    return new Winner(sizes, algorithm, sizes.lower().bound(), sizes.widestEnd(), Estimate.UNKNOWN);
  }
}
