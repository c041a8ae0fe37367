package dev.rotakit.plugins;

import dev.rotakit.Sequence;

/** The step that block cycle and its ancestor share. */
final class Blocks {
  private Blocks() {}

  /**
   * Shifts {@code count} adjacent blocks cyclically by one, toward the block at {@code first}, a
   * batch of columns at a time. A negative stride means that the other blocks lie to its left.
   */
  static void cycle(Sequence s, long first, long stride, long count, int batch) {
    long width = Math.abs(stride);
    for (long column = 0; column < width; column += batch) {
      int size = (int) Math.min(batch, width - column);
      long hole = first + column;
      s.stash(hole, 0, size);
      for (long block = 1; block < count; block++, hole += stride) {
        s.copy(hole + stride, hole, size);
      }
      s.unstash(0, hole, size);
    }
  }
}
