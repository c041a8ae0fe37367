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
    shiftColumns(s, from, middle, to, l, r, width);
  }

  /** The short side of the base waits in scratch while the long side goes batch by batch. */
  private static void shiftColumns(
      Sequence s, long from, long middle, long to, long l, long r, int width) {
    long base = l + r;
    if (l < r) {
      s.stash(from, 0, (int) l);
      for (long done = 0; done < r; done += width) {
        int size = (int) Math.min(width, r - done);
        s.stash(from + done + l, (int) l, size);
        s.unstash((int) l, dropFloors(s, from, middle, to, base, done, size), size);
      }
      s.unstash(0, dropFloors(s, from, middle, to, base, r, (int) l), (int) l);
    } else {
      s.stash(from + l, 0, (int) r);
      for (long remaining = l; remaining > 0; remaining -= width) {
        int size = (int) Math.min(width, remaining);
        s.stash(from + remaining - size, (int) r, size);
        s.unstash((int) r, dropFloors(s, from, middle, to, base, remaining - size + r, size), size);
      }
      s.unstash(0, dropFloors(s, from, middle, to, base, 0, (int) r), (int) r);
    }
  }

  /**
   * Copies each floor of a run of columns onto the one below, and returns the vacated top floor. An
   * object for the shared arguments would be the largest allocation of the call.
   */
  private static long dropFloors(
      Sequence s, long from, long middle, long to, long base, long column, int size) {
    long left = middle - from;
    long right = to - middle;
    long floor = from + column;
    while (size > 0) {
      long above = floor < from + right ? floor + left : floor - right;
      if (above < from + base) {
        break;
      }
      s.copy(above, floor, size);
      floor = above;
    }
    return floor;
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
