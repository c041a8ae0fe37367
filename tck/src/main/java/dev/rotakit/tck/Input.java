package dev.rotakit.tck;

import java.util.Comparator;

/** One call of an algorithm. */
record Input(long left, long right, Setting setting) {
  static final Comparator<Input> SMALLEST_FIRST =
      Comparator.comparingLong(Input::length).thenComparingLong(Input::left);

  private static final long MOST_BYTES = 1L << 37;

  /** On which Euclid's algorithm takes the most steps. */
  static Input golden(long length, Setting setting) {
    long left = Math.round(length * (3 - Math.sqrt(5)) / 2);
    return new Input(left, length - left, setting);
  }

  long length() {
    return left + right;
  }

  boolean hasTwoParts() {
    return left > 0 && right > 0;
  }

  long from() {
    return setting.before();
  }

  long middle() {
    return from() + left;
  }

  long to() {
    return from() + length();
  }

  /** The length of the storage. */
  long end() {
    return to() + setting.after();
  }

  int elementBytes() {
    return setting.elementBytes();
  }

  Input withParts(long newLeft, long newRight) {
    return new Input(newLeft, newRight, setting);
  }

  Input mirrored() {
    return withParts(right, left);
  }

  /** For a second call that takes the same path through the code, with every number different. */
  Input beside() {
    return new Input(left + 1, right + 1, setting.between(setting.before() + 5, setting.after()));
  }

  Input in(Setting other) {
    return new Input(left, right, other);
  }

  /** With elements no wider than keeps the range to a size that a machine could hold. */
  Input plausible() {
    return in(setting.withWidth((int) Math.min(elementBytes(), MOST_BYTES / length())));
  }

  /** Where the element that belongs at this position of the range was before the rotation. */
  long origin(long position) {
    return position < from() + right ? position + left : position - right;
  }

  @Override
  public String toString() {
    return "n = %s, k = %s: rotate(s, %s, %s, %s) on %s-byte elements%s"
        .formatted(
            length(),
            left,
            from(),
            middle(),
            to(),
            elementBytes(),
            setting.scratch() == Scratch.DECLARED ? "" : ", with " + setting.scratch());
  }
}
