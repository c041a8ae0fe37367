package dev.rotakit;

/**
 * Rotates a handful of primitives with no branch on the shift, which the processor could not
 * predict. It reads all into registers and then writes them. The steps are spelt out, since a loop
 * could not keep them there. Stamped out of a template by the build.
 */
final class KTypeTinyRanges {
  /** The offsets 0 to 15, as hexadecimal digits from the lowest up. */
  private static final long IN_ORDER = 0xFEDCBA9876543210L;

  private KTypeTinyRanges() {}

  /** Returns false, with nothing moved, if the range is longer than 16. Neither part is empty. */
  static boolean tryRotate(ktype[] array, int from, int middle, int to) {
    int length = to - from;
    if (length > 16) {
      return false;
    }
    if (length <= 4) {
      rotateUpToFour(array, from, middle, to);
    } else if (length <= 8) {
      rotateUpToEight(array, from, length, sources(middle - from, length));
    } else if (length <= 12) {
      rotateUpToTwelve(array, from, length, sources(middle - from, length));
    } else {
      rotateUpToSixteen(array, from, length, sources(middle - from, length));
    }
    return true;
  }

  private static void rotateUpToFour(ktype[] array, int from, int middle, int to) {
    int length = to - from;
    ktype first = array[middle];
    ktype last = array[middle - 1];
    if (length > 2) {
      // A mask wraps each position round if its part has only one element.
      ktype second = array[middle + 1 - (length & ((to - middle - 2) >> 31))];
      ktype lastButOne = array[middle - 2 + (length & ((middle - from - 2) >> 31))];
      array[from + 1] = second;
      array[to - 2] = lastButOne;
    }
    array[from] = first;
    array[to - 1] = last;
  }

  /** Digit i is the offset of the element that belongs at offset i. */
  private static long sources(int left, int length) {
    int rightBits = 4 * (length - left);
    return ((IN_ORDER >>> (4 * left)) & ~(-1L << rightBits)) | (IN_ORDER << rightBits);
  }

  /** The last four may overlap those before them, so one path serves four lengths. */
  private static void rotateUpToEight(ktype[] array, int from, int length, long sources) {
    long ofLast = sources >>> (4 * (length - 4));
    ktype a0 = array[from + digit(sources, 0)];
    ktype a1 = array[from + digit(sources, 1)];
    ktype a2 = array[from + digit(sources, 2)];
    ktype a3 = array[from + digit(sources, 3)];
    ktype z0 = array[from + digit(ofLast, 0)];
    ktype z1 = array[from + digit(ofLast, 1)];
    ktype z2 = array[from + digit(ofLast, 2)];
    ktype z3 = array[from + digit(ofLast, 3)];
    write(array, from, a0, a1, a2, a3);
    write(array, from + length - 4, z0, z1, z2, z3);
  }

  private static void rotateUpToTwelve(ktype[] array, int from, int length, long sources) {
    long ofLast = sources >>> (4 * (length - 4));
    ktype a0 = array[from + digit(sources, 0)];
    ktype a1 = array[from + digit(sources, 1)];
    ktype a2 = array[from + digit(sources, 2)];
    ktype a3 = array[from + digit(sources, 3)];
    ktype b0 = array[from + digit(sources, 4)];
    ktype b1 = array[from + digit(sources, 5)];
    ktype b2 = array[from + digit(sources, 6)];
    ktype b3 = array[from + digit(sources, 7)];
    ktype z0 = array[from + digit(ofLast, 0)];
    ktype z1 = array[from + digit(ofLast, 1)];
    ktype z2 = array[from + digit(ofLast, 2)];
    ktype z3 = array[from + digit(ofLast, 3)];
    write(array, from, a0, a1, a2, a3);
    write(array, from + 4, b0, b1, b2, b3);
    write(array, from + length - 4, z0, z1, z2, z3);
  }

  private static void rotateUpToSixteen(ktype[] array, int from, int length, long sources) {
    long ofLast = sources >>> (4 * (length - 4));
    ktype a0 = array[from + digit(sources, 0)];
    ktype a1 = array[from + digit(sources, 1)];
    ktype a2 = array[from + digit(sources, 2)];
    ktype a3 = array[from + digit(sources, 3)];
    ktype b0 = array[from + digit(sources, 4)];
    ktype b1 = array[from + digit(sources, 5)];
    ktype b2 = array[from + digit(sources, 6)];
    ktype b3 = array[from + digit(sources, 7)];
    ktype c0 = array[from + digit(sources, 8)];
    ktype c1 = array[from + digit(sources, 9)];
    ktype c2 = array[from + digit(sources, 10)];
    ktype c3 = array[from + digit(sources, 11)];
    ktype z0 = array[from + digit(ofLast, 0)];
    ktype z1 = array[from + digit(ofLast, 1)];
    ktype z2 = array[from + digit(ofLast, 2)];
    ktype z3 = array[from + digit(ofLast, 3)];
    write(array, from, a0, a1, a2, a3);
    write(array, from + 4, b0, b1, b2, b3);
    write(array, from + 8, c0, c1, c2, c3);
    write(array, from + length - 4, z0, z1, z2, z3);
  }

  private static int digit(long digits, int index) {
    return (int) (digits >>> (4 * index)) & 15;
  }

  private static void write(ktype[] array, int at, ktype e0, ktype e1, ktype e2, ktype e3) {
    array[at] = e0;
    array[at + 1] = e1;
    array[at + 2] = e2;
    array[at + 3] = e3;
  }
}
