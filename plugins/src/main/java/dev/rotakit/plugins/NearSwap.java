package dev.rotakit.plugins;

import dev.rotakit.Sequence;

/**
 * For a right part that is at most one block longer than the left. A tower would cross the two from
 * the back, against the prefetcher. Reading the right part one block ahead allows going forward.
 */
final class NearSwap {
  private NearSwap() {}

  /** Scratch must hold two blocks, which take turns. */
  static void rotate(Sequence s, long from, long middle, long to, int block) {
    long left = middle - from;
    long right = to - middle;
    s.stash(middle, 0, count(right, block));
    int slot = 0;
    for (long done = 0; done < right; done += block) {
      if (done + block < right) {
        s.stash(middle + done + block, block - slot, count(right - done - block, block));
      }
      if (done < left) {
        s.copy(from + done, from + right + done, count(left - done, block));
      }
      s.unstash(slot, from + done, count(right - done, block));
      slot = block - slot;
    }
  }

  private static int count(long remaining, int block) {
    return (int) Math.min(remaining, block);
  }
}
