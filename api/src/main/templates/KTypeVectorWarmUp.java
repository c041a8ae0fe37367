package dev.rotakit;

import dev.rotakit.internal.VectorUse;

/** Warms up {@link KTypeVectorRanges}. Stamped out of a template by the build. */
final class KTypeVectorWarmUp extends VectorWarmUp {
  static final VectorWarmUp REVERSALS = new KTypeVectorWarmUp(false);
  private static final VectorWarmUp MASKS = new KTypeVectorWarmUp(true);

  /** Plain code is as fast below this, and twice as fast on an array shorter than a vector. */
  private static final int SHORTEST_MASKED = 5;

  private static final int LONGEST_MASKED = 64 / KTYPE_BYTES;

  private final boolean masks;

  private KTypeVectorWarmUp(boolean masks) {
    this.masks = masks;
  }

  /** Returns false, with nothing moved, unless the range fits a vector and masks are warm. */
  static boolean tryMasked(ktype[] array, int from, int middle, int to) {
    int length = to - from;
    if (length < SHORTEST_MASKED
        || length > LONGEST_MASKED
        || !MASKS.hasEnded(length)
        || length > KTypeVectorRanges.LANES) {
      return false;
    }
    KTypeVectorRanges.rotate(array, from, middle, to);
    return true;
  }

  @Override
  boolean isAllowed(VectorUse use) {
    return masks ? use.masks() : use.reverses();
  }

  /**
   * On every path, since one that the compiler has not seen would send a caller back to slow code.
   */
  @Override
  int practise() {
    int lanes = KTypeVectorRanges.LANES;
    ktype[] array = new ktype[16 * lanes];
    int steps = 0;
    for (int call = 0; call < CALLS; call++) {
      if (masks) {
        int length = 2 + call % (lanes - 1);
        int from = call % 2 == 0 ? 0 : array.length - length;
        KTypeVectorRanges.rotate(array, from, from + 1, from + length);
        steps++;
      } else {
        steps += KTypeVectorRanges.reverseEnds(array, 0, call % 17 * lanes) / lanes;
      }
    }
    return steps;
  }
}
