package dev.rotakit;

/**
 * Rotates a handful of elements by single swaps, which are done before three array copies have
 * started. Stamped out of a template by the build.
 */
final class KTypeTinyRanges {
  private static final int LONGEST = 12;

  private KTypeTinyRanges() {}

  /** Returns false, with nothing moved, if the range is longer than that. */
  static boolean tryRotate(ktype[] array, int from, int middle, int to) {
    if (to - from > LONGEST) {
      return false;
    }
    // Each swap puts one element in its place. The displaced ones queue up from the seam on.
    int seam = middle;
    for (int place = from, next = middle; place != next; ) {
      ktype displaced = array[place];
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
