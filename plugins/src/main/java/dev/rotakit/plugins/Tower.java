package dev.rotakit.plugins;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.Map;

/**
 * Dolphin's move count with block cycle's memory access: each position is read once and written
 * once, a block at a time.
 *
 * <p>Euclid's algorithm shrinks the parts to {@code l} and {@code r}, one of which fits a block.
 * From each position of the <em>base</em> {@code [0, l + r)}, steps of the shift climb a
 * <em>column</em> until they re-enter the base. Neighbouring columns run side by side, so they move
 * as blocks: each floor drops onto the one below, and the top is filled from the base.
 *
 * <pre>
 * floor 2   10 11 12          n = 13, shift 5, block 2
 * floor 1    5  6  7  8  9
 * base       0  1  2  3  4    l = 2, r = 3
 * </pre>
 *
 * <p>Only the base passes through scratch, so there are n + l + r moves.
 */
public final class Tower implements RotationAlgorithm {
  /**
   * Long enough to hide the cache miss of each jump; two of them stay in the second-level cache.
   */
  private static final Size TUNED = Size.kibibytes(128);

  private static final Dolphin WITH_ONE_SLOT = new Dolphin();

  private final Size block;

  /** With the block that is tuned for the JVM. */
  public Tower() {
    this(TUNED);
  }

  Tower(Size block) {
    this.block = block;
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    long l = middle - from;
    long r = to - middle;
    if (Math.min(l, r) <= block.within(s)) {
      s.rotateBuffered(from, middle, to);
      return;
    }
    int width = Math.min(block.of(s.elementBytes()), s.scratchSize() / 2);
    if (width == 0) {
      WITH_ONE_SLOT.rotate(s, from, middle, to);
      return;
    }
    while (Math.min(l, r) > width) {
      if (l > r) {
        l %= r;
      } else {
        r %= l;
      }
    }
    Columns columns = new Columns(s, from, from + l + r, middle - from, to);
    if (l < r) {
      shiftAscending(s, columns, from, (int) l, r, width);
    } else {
      shiftDescending(s, columns, from, l, (int) r, width);
    }
  }

  private static void shiftAscending(
      Sequence s, Columns columns, long from, int l, long r, int width) {
    s.stash(from, 0, l);
    for (long done = 0; done < r; done += width) {
      int size = (int) Math.min(width, r - done);
      s.stash(from + done + l, l, size);
      columns.shift(from + done, size, l);
    }
    columns.shift(from + r, l, 0);
  }

  private static void shiftDescending(
      Sequence s, Columns columns, long from, long l, int r, int width) {
    s.stash(from + l, 0, r);
    for (long remaining = l; remaining > 0; remaining -= width) {
      int size = (int) Math.min(width, remaining);
      s.stash(from + remaining - size, r, size);
      columns.shift(from + remaining - size + r, size, r);
    }
    columns.shift(from, r, 0);
  }

  private record Columns(Sequence s, long from, long baseEnd, long shift, long to) {
    /** Drops each floor of a run of columns onto the one below, and fills the top from scratch. */
    void shift(long start, int size, int slot) {
      if (size == 0) {
        return;
      }
      long wrap = to - shift;
      long floor = start;
      while (true) {
        long above = floor < wrap ? floor + shift : floor - wrap + from;
        if (above < baseEnd) {
          s.unstash(slot, floor, size);
          return;
        }
        s.copy(above, floor, size);
        floor = above;
      }
    }
  }

  @Override
  public String name() {
    return "tower";
  }

  @Override
  public String description() {
    return "Moves each element once, a block at a time";
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    long shorter = Math.min(left, right);
    int width = block.of(elementBytes);
    return shorter <= width ? (int) shorter : 2 * width;
  }

  @Override
  public boolean acceptsLessScratch() {
    return true;
  }

  /** The longer side of the base is at most half the range, and the shorter at most a block. */
  @Override
  public long maxMoves(long left, long right, int scratchSize) {
    return (3 * (left + right) + scratchSize / 2) / 2;
  }

  @Override
  public Map<String, String> options() {
    return Map.of("block", "columns moved together; scratch is twice this (" + block + ")");
  }

  @Override
  public RotationAlgorithm withOptions(Map<String, String> values) {
    return new Tower(block.unless(values, "block"));
  }
}
