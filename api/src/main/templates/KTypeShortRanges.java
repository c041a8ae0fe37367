package dev.rotakit;

import org.jspecify.annotations.Nullable;

/**
 * Rotates a short range of a {@code ktype[]} with no interface call and no copy of unknown type.
 * Stamped out of a template by the build.
 */
final class KTypeShortRanges {
  /** Here, so that the first call on a short range need not load any sequence. */
  static final ScratchPool<ktype[]> POOL = new ScratchPool<>(ktype[].class, KTYPE_BYTES);

  /** Past these, the way to the algorithm costs next to nothing, and it may know better. */
  private static final int LONGEST_RANGE = 64 * 1024;

  private static final int LONGEST_PART_BYTES = ScratchPool.MAX_OWNED_BYTES;

  /** Between these, three mispredicted copies cost more than copying the range three times. */
  private static final int SHORTEST_DOUBLED = 32 / KTYPE_BYTES;

  private static final int LONGEST_DOUBLED = KTYPE_BYTES > Integer.BYTES ? 24 : 64;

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
    // The processor does predict a shift that repeats, and then the shorter copies win.
    if (idle == null || (isWorthDoubling(length) && idle.isAnotherShift(middle - from))) {
      return tryDoubledOrWithALease(idle, array, from, middle, to, shorter);
    }
    rotateThrough(idle.array(), array, from, middle, to, shorter);
    return true;
  }

  private static boolean isWorthDoubling(int length) {
    return length <= LONGEST_DOUBLED && length >= SHORTEST_DOUBLED;
  }

  /**
   * With this inlined, a caller is near the size past which the JIT will not inline it in turn, and
   * that is worth a tenth of the time. So gate any edit here on 64 bytes of each type.
   */
  private static boolean tryDoubledOrWithALease(
      @Nullable Lease<ktype[]> idle, ktype[] array, int from, int middle, int to, int shorter) {
    if (idle != null) {
      rotateDoubled(idle.array(), array, from, middle - from, to - from);
      return true;
    }
    if (shorter * KTYPE_BYTES > LONGEST_PART_BYTES) {
      return false;
    }
    var lease = POOL.lease(shorter);
    try {
      // A thread with no lease of its own has no last shift to go by, so it expects another.
      if (isWorthDoubling(to - from) && lease.array().length >= 2 * (to - from)) {
        rotateDoubled(lease.array(), array, from, middle - from, to - from);
      } else {
        rotateThrough(lease.array(), array, from, middle, to, shorter);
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
