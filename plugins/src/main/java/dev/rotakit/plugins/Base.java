package dev.rotakit.plugins;

/**
 * The base of a {@link Tower}, in batches of columns. The long side's batches are numbered down to
 * 1, in the order in which they move, and the short side is batch 0. Only the first may be narrower
 * than a block, so a batch is filled from its own bottom floor and the next one's, and no other.
 */
record Base(long l, long r, int width) {
  /** Both parts are longer than {@code shortSide}, the most that the short side may have. */
  static Base of(long left, long right, int shortSide, int width) {
    long l = left;
    long r = right;
    while (Math.min(l, r) > shortSide) {
      if (l > r) {
        l %= r;
      } else {
        r %= l;
      }
    }
    return new Base(l, r, width);
  }

  long length() {
    return l + r;
  }

  long firstBatch() {
    return (Math.max(l, r) - 1) / width + 1;
  }

  /** The number of columns, which for the short side may be 0. */
  int size(long batch) {
    return (int)
        (batch == 0 ? Math.min(l, r) : Math.min(width, Math.max(l, r) - (batch - 1) * width));
  }

  /** Where the columns start, counted from the start of the range. */
  long bottom(long batch) {
    if (l < r) {
      return Math.max(0, r - batch * width);
    }
    return batch == 0 ? 0 : r + (batch - 1) * width;
  }

  /** Where they re-enter the base: the elements that belong on their top floor. */
  long filling(long batch) {
    long bottom = bottom(batch);
    return bottom < r ? bottom + l : bottom - r;
  }
}
