package dev.rotakit.plugins;

import dev.rotakit.RawArrayRotation;
import dev.rotakit.Sequence;
import dev.rotakit.internal.DelegatesShortRanges;
import java.util.ServiceLoader;

/**
 * Picks by size, element width and split.
 *
 * <pre>
 * short range of primitives, or of a list    typed code, before the call gets here
 * short range of objects                     the buffered step, on the raw array
 * shorter part fits the first-level cache    the buffered step
 * parts are equal                            one swap
 * range fits the outer caches                lean tower, with small blocks
 * right part is barely the longer            a swap that reads one block ahead
 * otherwise                                  lean tower, with large blocks
 * </pre>
 *
 * <p>About 1.5 moves per element at worst, and at most 256 KiB of scratch.
 */
@SuppressWarnings("exports") // The marker has no members.
public final class Auto implements RawArrayRotation, DelegatesShortRanges {
  /** Up to here, wrapping the array in a sequence would be a noticeable part of the time. */
  private static final int SHORT_RANGE = 2048;

  /** Up to here the extra pass of the buffered step is cheaper than tower's set-up and jumps. */
  private static final int BUFFER_BYTES = 16 * 1024;

  /** Past this, each jump to a new block waits for main memory, so jumps must be rare. */
  private static final int CACHED_BYTES = 8 * 1024 * 1024;

  /** A block is read and then overwritten. At this size even a 32 KiB cache still holds it. */
  private static final int CACHED_BLOCK_BYTES = 8 * 1024;

  /** All the scratch that auto may have. */
  private static final int MEMORY_BLOCK_BYTES = 256 * 1024;

  /** Two of these, and the blocks that they come from, fit the second-level cache. */
  private static final int NEAR_SWAP_BLOCK_BYTES = 64 * 1024;

  /** For {@link ServiceLoader}. */
  public Auto() {}

  @Override
  public boolean rotateArray(Object array, Object scratch, int from, int middle, int to) {
    int left = middle - from;
    int right = to - middle;
    // A sequence knows its type, and so moves a single element without an array copy.
    if (to - from > SHORT_RANGE || left == 1 || right == 1) {
      return false;
    }
    if (left <= right) {
      System.arraycopy(array, from, scratch, 0, left);
      System.arraycopy(array, middle, array, from, right);
      System.arraycopy(scratch, 0, array, from + right, left);
    } else {
      System.arraycopy(array, middle, scratch, 0, right);
      System.arraycopy(array, from, array, from + right, left);
      System.arraycopy(scratch, 0, array, from, right);
    }
    return true;
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    if (Math.min(middle - from, to - middle) <= s.scratchSize()) {
      s.rotateBuffered(from, middle, to);
    } else {
      rotateLongParts(s, from, middle, to);
    }
  }

  /** Apart, so that the JIT still inlines the way of a short part. */
  private static void rotateLongParts(Sequence s, long from, long middle, long to) {
    if (middle - from == to - middle) {
      s.swapRanges(from, middle, middle - from);
    } else if (s.scratchSize() < 2) {
      Tower.TUNED.rotate(s, from, middle, to);
    } else if (isCached(to - from, s.elementBytes())) {
      leanTower(s, from, middle, to, BUFFER_BYTES, CACHED_BLOCK_BYTES);
    } else {
      int block = slots(s, 2 * NEAR_SWAP_BLOCK_BYTES) / 2;
      long excess = (to - middle) - (middle - from);
      // With a larger excess the lean tower has notably less to stash.
      if (excess > 0 && excess <= block / 8) {
        NearSwap.rotate(s, from, middle, to, block);
      } else {
        leanTower(s, from, middle, to, MEMORY_BLOCK_BYTES / 2, MEMORY_BLOCK_BYTES);
      }
    }
  }

  private static void leanTower(
      Sequence s, long from, long middle, long to, int shortSideBytes, int blockBytes) {
    Base base = Base.of(middle - from, to - middle, slots(s, shortSideBytes), slots(s, blockBytes));
    LeanTower.rotate(s, from, middle, to, base);
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    long shorter = Math.min(left, right);
    // No division on the way of a small array, and no overflow on that of a huge range.
    if (shorter <= BUFFER_BYTES && shorter * elementBytes <= BUFFER_BYTES) {
      return (int) shorter;
    }
    if (left == right) {
      return 0;
    }
    int bytes = isCached(left + right, elementBytes) ? BUFFER_BYTES : MEMORY_BLOCK_BYTES;
    // If the shorter part all but divides the range, a tower would stash as much, in more steps.
    boolean towerSavesNothing =
        shorter <= 2 * BUFFER_BYTES / elementBytes && (left + right) % shorter < shorter / 64;
    return (int)
        (towerSavesNothing ? shorter : Math.min(shorter, Math.max(1, bytes / elementBytes)));
  }

  private static boolean isCached(long length, int elementBytes) {
    return length <= CACHED_BYTES / elementBytes;
  }

  private static int slots(Sequence s, int bytes) {
    return Math.min(s.scratchSize(), Math.max(1, bytes / s.elementBytes()));
  }

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "The buffered step or tower, by size, element width and split";
  }

  @Override
  public int priority() {
    return 100;
  }

  @Override
  public boolean acceptsLessScratch() {
    return true;
  }

  @Override
  public long maxMoves(long left, long right, int scratchSize) {
    return Tower.TUNED.maxMoves(left, right, scratchSize);
  }
}
