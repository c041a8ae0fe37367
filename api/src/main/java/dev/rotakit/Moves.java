package dev.rotakit;

import java.util.Objects;

/**
 * The element assignments of one rotation, counted by running the algorithm's real code on a
 * sequence that has no storage. Ordinary rotations never pass through here.
 *
 * <pre>{@code
 * long moves = Moves.count(RotationAlgorithms.named("trinity"), 1000, 256).total();
 * }</pre>
 */
public final class Moves {
  private final CountingSequence counted;

  private Moves(CountingSequence counted) {
    this.counted = counted;
  }

  /** Counts a left rotation of 4-byte elements. Any shift is valid. */
  public static Moves count(RotationAlgorithm algorithm, long length, long shift) {
    return count(algorithm, length, shift, Integer.BYTES);
  }

  /** Counts a left rotation of elements of the given width, which decides some buffer sizes. */
  public static Moves count(
      RotationAlgorithm algorithm, long length, long shift, int elementBytes) {
    Objects.requireNonNull(algorithm, "algorithm");
    if (length < 0 || elementBytes < 1) {
      throw new IllegalArgumentException(
          "cannot count " + length + " elements of " + elementBytes + " bytes");
    }
    long left = Ranges.middleAfterLeft(length, 0, length, shift);
    if (left == 0) {
      return new Moves(new CountingSequence(length, 0, elementBytes));
    }
    int scratch = DeclaredScratch.slots(algorithm, left, length - left, elementBytes);
    CountingSequence sequence = new CountingSequence(length, scratch, elementBytes);
    algorithm.rotate(sequence, 0, left, length);
    return new Moves(sequence);
  }

  /** All moves. */
  public long total() {
    return Math.addExact(withinArray(), Math.addExact(toScratch(), fromScratch()));
  }

  /** Moves from one position to another. All three moves of a swap count here. */
  public long withinArray() {
    return counted.withinArray;
  }

  /** Moves into scratch. */
  public long toScratch() {
    return counted.toScratch;
  }

  /** Moves out of scratch. */
  public long fromScratch() {
    return counted.fromScratch;
  }

  /** The number of scratch slots up to the highest one written. */
  public int peakScratch() {
    return counted.peakScratch;
  }

  @Override
  public String toString() {
    return total() + " moves (" + withinArray() + " within the array), scratch " + peakScratch();
  }
}
