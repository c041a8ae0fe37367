package dev.rotakit.gate.rotation.driver;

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

  static void slide(ktype[] array) {
    System.arraycopy(array, 1, array, 0, array.length - 1);
  }
}
