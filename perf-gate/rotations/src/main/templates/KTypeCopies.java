package dev.rotakit.gate.rotations.driver;

import java.util.function.ObjIntConsumer;

/** What a user writes with {@code System.arraycopy}. Stamped out of a template by the build. */
final class KTypeCopies {
  private KTypeCopies() {}

  static void rotateLeft(ktype[] array, int left) {
    rotateAt(array, 0, left, array.length);
  }

  static void rotateAt(ktype[] array, int from, int middle, int to) {
    int left = middle - from;
    int right = to - middle;
    ktype[] held = new ktype[Math.min(left, right)];
    if (left <= right) {
      System.arraycopy(array, from, held, 0, left);
      System.arraycopy(array, middle, array, from, right);
      System.arraycopy(held, 0, array, from + right, left);
    } else {
      System.arraycopy(array, middle, held, 0, right);
      System.arraycopy(array, from, array, from + right, left);
      System.arraycopy(held, 0, array, from, right);
    }
  }

  static ObjIntConsumer<Object> fastestSlide() {
    FastestCopy<ktype[]> fastest = new FastestCopy<>(KTypeCopies::slide, new ktype[8]);
    return (data, shift) -> {
      ktype[] array = (ktype[]) data;
      slide(array, fastest.wayFor(array, array.length));
    };
  }

  private static void slide(ktype[] array, FastestCopy.Way way) {
    int count = array.length - 1;
    if (way == FastestCopy.Way.LEFT) {
      System.arraycopy(array, 1, array, 0, count);
    } else if (way == FastestCopy.Way.RIGHT) {
      System.arraycopy(array, 0, array, 1, count);
    } else {
      for (int done = 0, piece; done < count; done += piece) {
        piece = Math.min(FastestCopy.PIECE_BYTES / KTYPE_BYTES, count - done);
        System.arraycopy(array, done + 1, array, done, piece);
      }
    }
  }
}
