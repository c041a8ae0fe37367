package dev.rotakit;

import org.jspecify.annotations.Nullable;

/**
 * Rotates a handful of objects by single swaps, which are done before three array copies have
 * started. The collector's barriers would make the overlapping stores that primitives get too dear.
 */
final class ObjectSwaps {
  private static final int LONGEST = 12;

  private ObjectSwaps() {}

  /** Returns false, with nothing moved, if the range is longer than that. */
  static boolean tryRotate(@Nullable Object[] array, int from, int middle, int to) {
    if (to - from > LONGEST) {
      return false;
    }
    // Each swap puts one element in its place. The displaced ones queue up from the seam on.
    int seam = middle;
    for (int place = from, next = middle; place != next; ) {
      Object displaced = array[place];
      array[place++] = array[next];
      array[next++] = displaced;
      if (next == to) {
        next = seam;
      } else if (place == seam) {
        seam = next;
      }
    }
    return true;
  }
}
