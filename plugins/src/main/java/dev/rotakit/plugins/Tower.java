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
 * <p>Only the base passes through scratch, so there are n + l + r moves. If the shorter part s fits
 * a block, the buffered step takes n + s, which is at most 1.5n. Otherwise Euclid's first step
 * leaves s and a remainder t, and 2s + t is at most n. If t fits a block, the base s + t is then at
 * most (n + block) / 2, and further steps only shrink it. So the bound is (3n + block) / 2.
 */
public final class Tower implements RotationAlgorithm {
  /**
   * Long enough to hide the cache miss of each jump; two of them stay in the second-level cache.
   */
  private static final Size TUNED_BLOCK = Size.kibibytes(128);

  /** Here and not in its users, which would load this class with their own. */
  static final Tower TUNED = new Tower();

  /** A stop that no floor reaches. */
  static final long TO_THE_TOP = -1;

  private static final Dolphin WITH_ONE_SLOT = new Dolphin();

  private final Size block;

  /** With the block that is tuned for the JVM. */
  public Tower() {
    this(TUNED_BLOCK);
  }

  Tower(Size block) {
    this.block = block;
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    if (Math.min(middle - from, to - middle) <= block.within(s)) {
      s.rotateBuffered(from, middle, to);
      return;
    }
    int width = Math.min(block.of(s.elementBytes()), s.scratchSize() / 2);
    if (width == 0) {
      WITH_ONE_SLOT.rotate(s, from, middle, to);
      return;
    }
    Base base = Base.of(middle - from, to - middle, width, width);
    // The filling of the short side waits in scratch while the long side goes batch by batch.
    int waiting = base.size(0);
    s.stash(from + base.filling(0), 0, waiting);
    for (long batch = base.firstBatch(); batch >= 0; batch--) {
      int size = base.size(batch);
      int slot = batch == 0 ? 0 : waiting;
      if (batch != 0) {
        s.stash(from + base.filling(batch), slot, size);
      }
      long bottom = from + base.bottom(batch);
      s.unstash(slot, dropFloors(s, from, middle, to, base, bottom, TO_THE_TOP, size), size);
    }
  }

  /**
   * Copies each floor of a batch onto the one below, from {@code lowest} up to but not including
   * {@code stop}, and returns the floor that is left vacant. An object for the shared arguments
   * would take the call past its 64 bytes.
   */
  static long dropFloors(
      Sequence s, long from, long middle, long to, Base base, long lowest, long stop, int size) {
    long pastTheBase = from + base.length();
    long floor = lowest;
    while (size > 0) {
      long above = above(from, middle, to, floor);
      if (above < pastTheBase || above == stop) {
        break;
      }
      s.copy(above, floor, size);
      floor = above;
    }
    return floor;
  }

  /** Where the element is that belongs at this position. */
  static long above(long from, long middle, long to, long floor) {
    return floor - from < to - middle ? floor + (middle - from) : floor - (to - middle);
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
