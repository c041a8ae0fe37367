package dev.rotakit;

/**
 * Storage that an algorithm rearranges by position, with a few scratch slots beside it. A
 * <em>move</em> is one element assignment.
 *
 * <p>Implement the six abstract methods to rotate storage of your own, and override the bulk ones
 * where you can do better than a loop. Only {@link #stash} and {@link #rotateBuffered} may change
 * scratch.
 */
public interface Sequence {
  /** The number of positions. */
  long length();

  /** The number of scratch slots. One is enough for every built-in algorithm; more is faster. */
  int scratchSize();

  /** The width of an element, from which algorithms size their blocks. */
  default int elementBytes() {
    return Integer.BYTES;
  }

  /**
   * Whether the calling thread may work on this sequence while others do, each on positions and
   * slots of its own. Each thread asks for itself. Even then, {@link #swapRanges} is for one thread
   * at a time.
   */
  default boolean isShareable() {
    return false;
  }

  /** Assigns one element: 1 move. */
  void move(long source, long target);

  /** Exchanges two elements: 3 moves. */
  void swap(long i, long j);

  /** Copies elements into scratch, starting at {@code slot}: {@code count} moves. */
  void stash(long source, int slot, int count);

  /** Copies elements out of scratch, starting at {@code slot}: {@code count} moves. */
  void unstash(int slot, long target, int count);

  /** Copies between ranges that may overlap: {@code count} moves. */
  default void copy(long source, long target, long count) {
    if (target < source) {
      for (long i = 0; i < count; i++) {
        move(source + i, target + i);
      }
    } else {
      for (long i = count - 1; i >= 0; i--) {
        move(source + i, target + i);
      }
    }
  }

  /** Exchanges two ranges that do not overlap: {@code 3 * count} moves. */
  default void swapRanges(long first, long second, long count) {
    for (long i = 0; i < count; i++) {
      swap(first + i, second + i);
    }
  }

  /** Reverses {@code [from, to)}: 3 moves for each pair of elements. */
  default void reverse(long from, long to) {
    for (long i = from, j = to - 1; i < j; i++, j--) {
      swap(i, j);
    }
  }

  /**
   * The buffered step: stashes the shorter of {@code [from, middle)} and {@code [middle, to)} at
   * slot 0, slides the longer into place and unstashes. The shorter part must fit scratch.
   */
  default void rotateBuffered(long from, long middle, long to) {
    long left = middle - from;
    long right = to - middle;
    if (left <= right) {
      stash(from, 0, Math.toIntExact(left));
      copy(middle, from, right);
      unstash(0, from + right, (int) left);
    } else {
      stash(middle, 0, Math.toIntExact(right));
      copy(from, from + right, left);
      unstash(0, from, (int) right);
    }
  }
}
