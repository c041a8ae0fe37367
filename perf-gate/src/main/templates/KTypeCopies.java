package dev.rotakit.gate.fork;

/** What a user writes with {@code System.arraycopy}. Stamped out of a template by the build. */
final class KTypeCopies {
  private KTypeCopies() {}

  static void rotateLeft(ktype[] array, int left) {
    int right = array.length - left;
    ktype[] held = new ktype[Math.min(left, right)];
    if (left <= right) {
      System.arraycopy(array, 0, held, 0, left);
      System.arraycopy(array, left, array, 0, right);
      System.arraycopy(held, 0, array, right, left);
    } else {
      System.arraycopy(array, left, held, 0, right);
      System.arraycopy(array, 0, array, right, left);
      System.arraycopy(held, 0, array, 0, right);
    }
  }

  static void slide(ktype[] array) {
    System.arraycopy(array, 1, array, 0, array.length - 1);
  }
}
