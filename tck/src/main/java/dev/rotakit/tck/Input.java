package dev.rotakit.tck;

import java.util.Comparator;

/**
 * One call of an algorithm.
 *
 * @param margin the positions before the range, and again after it
 * @param scratchLimit below the declared size only for algorithms that accept less
 */
record Input(long left, long right, long margin, int elementBytes, int scratchLimit) {
  static final Comparator<Input> SMALLEST_FIRST =
      Comparator.comparingLong(Input::length).thenComparingLong(Input::left);

  Input(long left, long right, long margin, int elementBytes) {
    this(left, right, margin, elementBytes, Integer.MAX_VALUE);
  }

  long length() {
    return left + right;
  }

  long from() {
    return margin;
  }

  long middle() {
    return margin + left;
  }

  long to() {
    return margin + length();
  }

  Input withParts(long newLeft, long newRight) {
    return new Input(newLeft, newRight, margin, elementBytes, scratchLimit);
  }

  /** Where the element that belongs at this position was before the rotation. */
  long origin(long position) {
    if (position < from() || position >= to()) {
      return position;
    }
    return position < from() + right ? position + left : position - right;
  }

  @Override
  public String toString() {
    return "n = "
        + length()
        + ", k = "
        + left
        + ": rotate(s, "
        + from()
        + ", "
        + middle()
        + ", "
        + to()
        + ") on "
        + elementBytes
        + "-byte elements"
        + (scratchLimit == Integer.MAX_VALUE ? "" : ", scratch limited to " + scratchLimit);
  }
}
