package dev.rotakit;

/**
 * Rotates a short range of a {@code ktype[]} with no interface call and no copy of unknown type.
 * Stamped out of a template by the build.
 */
final class KTypeShortRanges {
  /** Past these, the way to the algorithm costs next to nothing, and it may know better. */
  private static final int LONGEST_RANGE = 64 * 1024;

  private static final int LONGEST_PART_BYTES = 8 * 1024;

  /** Between these, three mispredicted copies cost more than copying more than is needed. */
  private static final int SHORTEST_WINDOW = 11;

  private static final int LONGEST_WINDOW = Math.min(64, 256 / KTYPE_BYTES);

  private KTypeShortRanges() {}

  /** Returns false, with nothing moved, if the range is one for the algorithm. */
  static boolean tryRotate(ktype[] array, int from, int middle, int to) {
    int length = to - from;
    if (length < SHORTEST_WINDOW) {
      return KTypeTinyRanges.tryRotate(array, from, middle, to);
    }
    return (length <= LONGEST_WINDOW && tryThroughAWindow(array, from, middle - from, length))
        || (length <= LONGEST_RANGE && tryBuffered(array, from, middle, to));
  }

  /**
   * Lays the range out in scratch with one half of it repeated, and copies a window back. No length
   * depends on the shift, and so no branch does.
   *
   * <pre>
   * a b c d e f a b c     for a left part of up to half
   * d e f a b c d e f     for a longer one
   * </pre>
   */
  private static boolean tryThroughAWindow(ktype[] array, int from, int left, int length) {
    int half = length >> 1;
    ktype[] scratch = KTypeArraySequence.POOL.idle(length + half);
    if (scratch == null) {
      return false;
    }
    int ifLonger = (half - left) >> 31;
    System.arraycopy(array, from, scratch, half & ifLonger, length);
    System.arraycopy(array, from + ((length - half) & ifLonger), scratch, length & ~ifLonger, half);
    System.arraycopy(scratch, left + ((half - length) & ifLonger), array, from, length);
    return true;
  }

  private static boolean tryBuffered(ktype[] array, int from, int middle, int to) {
    int excess = (to - middle) - (middle - from);
    int shorter = middle - from + (excess & (excess >> 31));
    ktype[] scratch = KTypeArraySequence.POOL.idle(shorter);
    if (scratch == null) {
      return tryWithALease(array, from, middle, to, shorter);
    }
    rotateThrough(scratch, array, from, middle, to, shorter);
    return true;
  }

  private static boolean tryWithALease(ktype[] array, int from, int middle, int to, int shorter) {
    if (shorter * KTYPE_BYTES > LONGEST_PART_BYTES) {
      return false;
    }
    try (var lease = KTypeArraySequence.POOL.lease(shorter)) {
      rotateThrough(lease.array(), array, from, middle, to, shorter);
    }
    return true;
  }

  private static void rotateThrough(
      ktype[] scratch, ktype[] array, int from, int middle, int to, int shorter) {
    int left = middle - from;
    int right = to - middle;
    int longer = to - from - shorter;
    // A mask says which part is the shorter, since the processor could not predict a branch.
    int ifRight = (right - left) >> 31;
    System.arraycopy(array, from + (left & ifRight), scratch, 0, shorter);
    System.arraycopy(array, from + (left & ~ifRight), array, from + (right & ifRight), longer);
    System.arraycopy(scratch, 0, array, from + (right & ~ifRight), shorter);
  }
}
