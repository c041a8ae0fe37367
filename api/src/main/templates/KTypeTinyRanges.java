package dev.rotakit;

import dev.rotakit.internal.VectorUse;

/**
 * Rotates a handful of primitives with no branch on the shift, which the processor could not
 * predict. It reads all into registers and then writes them. The steps are spelt out, since a loop
 * could not keep them there. Stamped out of a template by the build.
 */
final class KTypeTinyRanges {

  /** The offsets 0 to 15, as hexadecimal digits from the lowest up. */
  private static final long IN_ORDER = 0xFEDCBA9876543210L;

  private KTypeTinyRanges() {}

  /**
   * Hands on a range of more than 16 elements. Nothing follows a branch, here or in the caller:
   * whatever is needed later is saved at each bounds check, which soon makes the call too large for
   * the JIT to inline.
   */
  static void rotate(Rotator rotator, ktype[] array, int from, int middle, int to) {
    if (VectorUse.MAY_MASK && KTypeVectorWarmUp.tryMasked(array, from, middle, to)) {
      return;
    }
    int length = to - from;
    if (length > 16) {
      if (!KTypeShortRanges.tryRotate(array, from, middle, to)) {
        KTypeArraySequence.rotate(rotator.portable, rotator.raw, array, from, middle, to);
      }
    } else if (length == 2) {
      ktype first = array[from];
      array[from] = array[middle];
      array[middle] = first;
    } else if (length <= 6) {
      rotateUpToSix(array, from, middle, to);
    } else if (length <= 8) {
      rotateUpToEight(array, from, length, sources(middle - from, length));
    } else if (length <= 12) {
      rotateUpToTwelve(array, from, length, sources(middle - from, length));
    } else {
      rotateUpToSixteen(array, from, length, sources(middle - from, length));
    }
  }

  /** Inward from both ends, which meet or overlap. A mask wraps each position into the range. */
  private static void rotateUpToSix(ktype[] array, int from, int middle, int to) {
    int length = to - from;
    ktype a0 = array[middle];
    ktype z0 = array[middle - 1];
    ktype a1 = array[middle + 1 - (length & ((to - middle - 2) >> 31))];
    ktype z1 = array[middle - 2 + (length & ((middle - from - 2) >> 31))];
    if (length > 4) {
      ktype a2 = array[middle + 2 - (length & ((to - middle - 3) >> 31))];
      ktype z2 = array[middle - 3 + (length & ((middle - from - 3) >> 31))];
      array[from + 2] = a2;
      array[to - 3] = z2;
    }
    array[from] = a0;
    array[from + 1] = a1;
    array[to - 2] = z1;
    array[to - 1] = z0;
  }

  /** Digit i is the offset of the element that belongs at offset i. */
  private static long sources(int left, int length) {
    int rightBits = 4 * (length - left);
    return ((IN_ORDER >>> (4 * left)) & ~(-1L << rightBits)) | (IN_ORDER << rightBits);
  }

  /** The last four may overlap those before them, so one path serves several lengths. */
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
    long ofLast = sources >>> (4 * (length - 2));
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
    if (length > 10) {
      ktype c0 = array[from + digit(sources, 8)];
      ktype c1 = array[from + digit(sources, 9)];
      array[from + 8] = c0;
      array[from + 9] = c1;
    }
    write(array, from, a0, a1, a2, a3);
    write(array, from + 4, b0, b1, b2, b3);
    array[from + length - 2] = z0;
    array[from + length - 1] = z1;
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
