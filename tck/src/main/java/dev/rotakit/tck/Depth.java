package dev.rotakit.tck;

/**
 * How far the costly checks go.
 *
 * @param longestStepwise the longest range on which an algorithm that moves single elements is
 *     followed to its end
 * @param longestArray in elements; narrow types go on to four times as many bytes
 * @param runsPerLength the work that {@link RunSequence} may spend on each length
 * @param oneHardInputIn of the longer ones
 */
record Depth(long longestStepwise, int longestArray, int runsPerLength, int oneHardInputIn) {
  static final String QUICK_PROPERTY = "rotakit.tck.quick";
  static final Depth FULL = new Depth(1 << 30, 1 << 24, 1_000_000, 1);
  static final Depth QUICK = new Depth(1 << 20, 1 << 20, 10_000, 8);

  /** Two threads may each hold an array and its scratch, and the plugin needs room too. */
  private static final int SHARE_OF_HEAP = 8;

  static Depth chosen() {
    return Boolean.getBoolean(QUICK_PROPERTY) ? QUICK : FULL;
  }

  boolean isFull() {
    return equals(FULL);
  }

  /** The collector's barriers make a scattered store of a reference many times dearer. */
  int longestArray(ArrayKind kind) {
    int longest = longestArray(kind.bytes);
    return kind.holdsReferences() ? longest / 8 : longest;
  }

  /** Less if the heap is small. */
  int longestArray(int elementBytes) {
    long wanted = Math.max(longestArray, isFull() ? 4L * longestArray / elementBytes : 0);
    long room = Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP / elementBytes;
    return (int) Math.min(wanted, Long.highestOneBit(room));
  }
}
