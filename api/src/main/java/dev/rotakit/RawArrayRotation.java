package dev.rotakit;

/**
 * An algorithm with a second path that sees the array itself, to wrap a library or use vector
 * instructions. The TCK checks the results of this path; move counts describe only {@link #rotate}.
 */
public interface RawArrayRotation extends RotationAlgorithm {
  /**
   * Exchanges {@code [from, middle)} and {@code [middle, to)} of a primitive or object array.
   * Called only with a valid range and {@code from < middle < to}.
   *
   * @param scratch an array of the same type, at least as long as {@link #scratchSize} asked for,
   *     to use during this call; it may hold leftovers
   * @return false, with the array untouched, to leave this call to {@link #rotate}
   */
  boolean rotateArray(Object array, Object scratch, int from, int middle, int to);
}
