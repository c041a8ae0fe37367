package dev.rotakit;

import java.util.Objects;

/** Checks a range and turns a distance into the position that will come first. */
final class Ranges {
  private Ranges() {}

  static long middleAfterLeft(long length, long from, long to, long distance) {
    Objects.checkFromToIndex(from, to, length);
    return from + reduce(distance, to - from);
  }

  /** Counts back from the end, since the most negative distance cannot be negated. */
  static long middleAfterRight(long length, long from, long to, long distance) {
    Objects.checkFromToIndex(from, to, length);
    return to - reduce(distance, to - from);
  }

  /** Returns whether both parts have elements, and so whether anything has to move. */
  static boolean checkParts(long length, long from, long middle, long to) {
    // Asking this first spares the usual case two branches, which show on a handful of elements.
    if (from >= 0 && from < middle && middle < to && to <= length) {
      return true;
    }
    if (from < 0 || middle < from || to < middle || length < to) {
      throw new IndexOutOfBoundsException(
          "Range ["
              + from
              + ", "
              + to
              + ") split at "
              + middle
              + " out of bounds for length "
              + length);
    }
    return false;
  }

  private static long reduce(long distance, long size) {
    if (distance >= 0 && distance < size) {
      return distance; // A division would be a good part of a small rotation's time.
    }
    return size == 0 ? 0 : Math.floorMod(distance, size);
  }
}
