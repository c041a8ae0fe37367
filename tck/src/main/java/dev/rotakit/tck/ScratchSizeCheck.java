package dev.rotakit.tck;

import java.util.List;

/** Rule 15: scratch for records is one {@code byte[]}, however wide they are. */
final class ScratchSizeCheck {
  /** The longest array that every JVM allows. */
  private static final long MOST_BYTES = Integer.MAX_VALUE - 8;

  /** Leaves room for an algorithm whose scratch is a few times its range. */
  private static final long LONGEST_RANGE_BYTES = 1 << 28;

  /** Allocating this much for each call of a small range is slow, and may not fit a small heap. */
  private static final long WASTEFUL_BYTES = 1 << 26;

  private static final int WASTEFUL_FACTOR = 8;

  private ScratchSizeCheck() {}

  static void run(Subject subject) {
    boolean hasWarned = false;
    for (long length = 2; length <= LONGEST_RANGE_BYTES; length *= 2) {
      for (Input input : inputs(length)) {
        int slots = subject.slots(input);
        long bytes = (long) slots * input.elementBytes();
        String size = slots + " slots, which are " + bytes + " bytes";
        if (bytes > MOST_BYTES) {
          throw new Violation(
              Rule.SCRATCH_SIZE,
              input,
              "scratch that fits an array, so fewer slots for wider elements",
              "scratchSize returned " + size);
        }
        long rangeBytes = input.length() * input.elementBytes();
        if (!hasWarned && bytes > Math.max(WASTEFUL_BYTES, WASTEFUL_FACTOR * rangeBytes)) {
          subject.findings().warn("it declares " + size + ", for a range of " + rangeBytes);
          hasWarned = true;
        }
      }
    }
  }

  private static List<Input> inputs(long length) {
    return Setting.WIDTHS.stream()
        .filter(width -> length * width <= LONGEST_RANGE_BYTES)
        .flatMap(width -> Inputs.ofLength(length, Setting.WHOLE.withWidth(width)).stream())
        .filter(Input::hasTwoParts)
        .toList();
  }
}
