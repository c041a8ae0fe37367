package dev.rotakit;

/**
 * Rotates a handful of elements with no branch on the shift, which the processor could not predict.
 * Stamped out of a template by the build.
 *
 * <p>It works inward from both ends. On the way in it reads what belongs at the next two places,
 * and on the way out it writes that, so nothing is overwritten before it is read. The steps are
 * spelt out, since a loop could not keep the elements in registers.
 */
final class KTypeTinyRanges {
  private static final int LONGEST = 16;

  private KTypeTinyRanges() {}

  /** Returns false, with nothing moved, if the range is longer than that. Neither part is empty. */
  static boolean tryRotate(ktype[] array, int from, int middle, int to) {
    int length = to - from;
    if (length > LONGEST) {
      return false;
    }
    ktype front = array[middle];
    ktype back = array[middle - 1];
    if (length == 3) {
      array[from + 1] = array[after(middle + 1, to, length)];
    } else if (length > 3) {
      rotateInside(array, from, middle, to);
    }
    array[from] = front;
    array[to - 1] = back;
    return true;
  }

  /** Too large to inline, which keeps the callers small enough for that. */
  private static void rotateInside(ktype[] array, int from, int middle, int to) {
    int length = to - from;
    ktype front1 = array[after(middle + 1, to, length)];
    ktype back1 = array[before(middle - 2, from, length)];
    if (length > 4) {
      ktype front2 = array[after(middle + 2, to, length)];
      ktype back2 = array[before(middle - 3, from, length)];
      if (length > 6) {
        ktype front3 = array[after(middle + 3, to, length)];
        ktype back3 = array[before(middle - 4, from, length)];
        if (length > 8) {
          ktype front4 = array[after(middle + 4, to, length)];
          ktype back4 = array[before(middle - 5, from, length)];
          if (length > 10) {
            ktype front5 = array[after(middle + 5, to, length)];
            ktype back5 = array[before(middle - 6, from, length)];
            if (length > 12) {
              ktype front6 = array[after(middle + 6, to, length)];
              ktype back6 = array[before(middle - 7, from, length)];
              if (length > 14) {
                ktype front7 = array[after(middle + 7, to, length)];
                ktype back7 = array[before(middle - 8, from, length)];
                array[from + 7] = front7;
                array[to - 8] = back7;
              }
              array[from + 6] = front6;
              array[to - 7] = back6;
            }
            array[from + 5] = front5;
            array[to - 6] = back5;
          }
          array[from + 4] = front4;
          array[to - 5] = back4;
        }
        array[from + 3] = front3;
        array[to - 4] = back3;
      }
      array[from + 2] = front2;
      array[to - 3] = back2;
    }
    array[from + 1] = front1;
    array[to - 2] = back1;
  }

  /** A position past the end goes on at the front. */
  private static int after(int position, int to, int length) {
    return position - (length & ((to - 1 - position) >> 31));
  }

  /** A position before the front goes on at the end. */
  private static int before(int position, int from, int length) {
    return position + (length & ((position - from) >> 31));
  }
}
