package dev.rotakit.tck;

import java.util.List;
import java.util.Random;

/**
 * How far the costly checks go.
 *
 * @param longestStepwise the longest range on which an algorithm that moves single elements is
 *     followed to its end
 * @param longestArray in elements; {@code byte[]} goes on to four times as many
 * @param runsPerLength the work that {@link RunSequence} may spend on each length
 * @param oneHardInputIn of the longer ones
 */
record Depth(long longestStepwise, int longestArray, int runsPerLength, int oneHardInputIn) {
  static final String QUICK_PROPERTY = "rotakit.tck.quick";
  static final Depth FULL = new Depth(1 << 30, 1 << 24, 1_000_000, 1);
  static final Depth QUICK = new Depth(1 << 20, 1 << 20, 10_000, 8);

  /** Two threads may each hold an array and its scratch, and the plugin needs room too. */
  private static final int SHARE_OF_HEAP = 8;

  /** Inputs shorter than this cost too little to leave out. */
  private static final long SHORT = 20_000;

  static Depth chosen() {
    return Boolean.getBoolean(QUICK_PROPERTY) ? QUICK : FULL;
  }

  /** All of these, or in a quick run the short ones and some of the rest. */
  List<Input> sample(List<Input> hard, long seed) {
    Random random = new Random(seed);
    return hard.stream()
        .filter(input -> input.length() < SHORT || random.nextInt(oneHardInputIn) == 0)
        .toList();
  }

  /** What a check may spend on a shared sequence, where each operation takes a lock. */
  long sharedOperations() {
    return isFull() ? 1 << 25 : 1 << 21;
  }

  boolean isFull() {
    return equals(FULL);
  }

  /** The collector's barriers make a scattered store of a reference many times dearer. */
  int longestArray(ArrayKind kind) {
    return switch (kind) {
      case BYTE -> fitting(isFull() ? 4 * longestArray : longestArray, 1);
      case OBJECT, STRING -> fitting(longestArray / 16, kind.bytes);
      default -> fitting(longestArray, kind.bytes);
    };
  }

  /** Less if the heap is small. */
  private static int fitting(int wanted, int elementBytes) {
    long room = Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP / elementBytes;
    return (int) Math.min(wanted, Long.highestOneBit(room));
  }
}
