package dev.rotakit;

/**
 * Rotates a short range of a {@code ktype[]} with no interface call, no lease to give back and no
 * copy of unknown type. Stamped out of a template by the build.
 */
final class KTypeShortRanges {
  /** Past this the way to the algorithm costs nothing to speak of, and it may know better. */
  private static final int LONGEST = 64 * 1024;

  private KTypeShortRanges() {}

  /** Returns false, with nothing moved, if the range is one for the algorithm. */
  static boolean tryRotate(ktype[] array, int from, int middle, int to) {
    return KTypeTinyRanges.tryRotate(array, from, middle, to)
        || (to - from <= LONGEST && tryCopies(array, from, middle, to));
  }

  private static boolean tryCopies(ktype[] array, int from, int middle, int to) {
    int left = middle - from;
    int right = to - middle;
    // A mask picks the shorter part, since the processor cannot predict which one it is.
    int ifRight = (right - left) >> 31;
    int shorter = (left & ~ifRight) + (right & ifRight);
    ktype[] scratch = KTypeArraySequence.POOL.idle(shorter);
    if (scratch == null) {
      return false;
    }
    int longer = to - from - shorter;
    System.arraycopy(array, from + (left & ifRight), scratch, 0, shorter);
    System.arraycopy(array, from + (left & ~ifRight), array, from + (right & ifRight), longer);
    System.arraycopy(scratch, 0, array, from + (right & ~ifRight), shorter);
    return true;
  }
}
