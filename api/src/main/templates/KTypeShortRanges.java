package dev.rotakit;

/**
 * Rotates a short range of a {@code ktype[]} with no interface call and no copy of unknown type.
 * Stamped out of a template by the build.
 */
final class KTypeShortRanges {
  /** Here, so that the first call on a short range need not load any sequence. */
  static final ScratchPool<ktype[]> POOL = new ScratchPool<>(ktype[].class, KTYPE_BYTES);

  /** Past this, the way to the algorithm costs next to nothing, and it may know better. */
  private static final int LONGEST_RANGE = 64 * 1024;

  /** Up to here, three mispredicted copies cost more than copying the range three times. */
  private static final int LONGEST_DOUBLED =
      (KTYPE_BYTES > Integer.BYTES ? 192 : 256) / KTYPE_BYTES;

  private KTypeShortRanges() {}

  /** Returns false, with nothing moved, if the range is one for the algorithm. */
  static boolean tryRotate(ktype[] array, int from, int middle, int to) {
    int length = to - from;
    if (length > LONGEST_RANGE) {
      return false;
    }
    int excess = (to - middle) - (middle - from);
    int shorter = middle - from + (excess & (excess >> 31));
    Lease<ktype[]> idle = POOL.idle(shorter);
    if (idle == null) {
      return tryWithALease(array, from, middle, to, shorter);
    }
    // The processor does predict a shift that repeats, and then the shorter copies win.
    if (length <= LONGEST_DOUBLED && idle.isAnotherShift(middle - from)) {
      rotateDoubled(idle.array(), array, from, middle - from, length);
    } else {
      rotateThrough(idle.array(), array, from, middle, to);
    }
    return true;
  }

  private static boolean tryWithALease(ktype[] array, int from, int middle, int to, int shorter) {
    if (shorter * KTYPE_BYTES > ScratchPool.MAX_OWNED_BYTES) {
      return false;
    }
    var lease = POOL.lease(shorter);
    try {
      // A thread with no lease of its own has no last shift to go by, so it expects another.
      if (to - from <= LONGEST_DOUBLED && lease.holds(2 * (to - from))) {
        rotateDoubled(lease.array(), array, from, middle - from, to - from);
      } else {
        rotateThrough(lease.array(), array, from, middle, to);
      }
      lease.close();
    } catch (Throwable e) {
      lease.taken = 0;
      throw e;
    }
    return true;
  }

  /**
   * Two copies of the range, end to end, hold every rotation of it. No length here depends on the
   * shift, and so no branch does. Both fit {@link ScratchPool#MIN_OWNED_BYTES}.
   */
  private static void rotateDoubled(
      ktype[] scratch, ktype[] array, int from, int left, int length) {
    System.arraycopy(array, from, scratch, 0, length);
    System.arraycopy(array, from, scratch, length, length);
    System.arraycopy(scratch, left, array, from, length);
  }

  private static void rotateThrough(ktype[] scratch, ktype[] array, int from, int middle, int to) {
    int left = middle - from;
    int right = to - middle;
    if (left <= right) {
      System.arraycopy(array, from, scratch, 0, left);
      System.arraycopy(array, middle, array, from, right);
      System.arraycopy(scratch, 0, array, from + right, left);
    } else {
      System.arraycopy(array, middle, scratch, 0, right);
      System.arraycopy(array, from, array, from + right, left);
      System.arraycopy(scratch, 0, array, from, right);
    }
  }
}
