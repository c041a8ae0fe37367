package dev.rotakit;

/**
 * Rotates a short range of a {@code ktype[]} with no interface call and no copy of unknown type.
 * Stamped out of a template by the build.
 */
final class KTypeShortRanges {
  /** Past these, the way to the algorithm costs next to nothing, and it may know better. */
  private static final int LONGEST_RANGE = 64 * 1024;

  private static final int LONGEST_PART_BYTES = 8 * 1024;

  private KTypeShortRanges() {}

  /** Returns false, with nothing moved, if the range is one for the algorithm. */
  static boolean tryRotate(ktype[] array, int from, int middle, int to) {
    if (KTypeTinyRanges.tryRotate(array, from, middle, to)) {
      return true;
    }
    if (to - from > LONGEST_RANGE) {
      return false;
    }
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
