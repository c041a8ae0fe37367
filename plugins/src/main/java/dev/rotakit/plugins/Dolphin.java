package dev.rotakit.plugins;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.ServiceLoader;

/**
 * Follows each cycle of the permutation, holding one element aside.
 *
 * <pre>
 * AB cde   moves   A out, c to 0, e to 2, B to 4, d to 1, A to 3
 * </pre>
 *
 * <p>n + gcd moves, the fewest possible, but each lands on another cache line. Described by David
 * Gries and Harlan Mills, 1981.
 */
public final class Dolphin implements RotationAlgorithm {
  /** For {@link ServiceLoader}. */
  public Dolphin() {}

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    long left = middle - from;
    long right = to - middle;
    long length = to - from;
    long unsettled = length;
    for (long start = 0; unsettled > 0; start++) {
      s.stash(from + start, 0, 1);
      long hole = start;
      for (long next = start + left; next != start; next = wrap(next - right, length)) {
        s.move(from + next, from + hole);
        hole = next;
        unsettled--;
      }
      s.unstash(0, from + hole, 1);
      unsettled--;
    }
  }

  /** Without a branch, which the processor would mispredict about every other step. */
  private static long wrap(long index, long length) {
    return index + ((index >> 63) & length);
  }

  @Override
  public String name() {
    return "dolphin";
  }

  @Override
  public String description() {
    return "Follows each cycle; the fewest moves possible";
  }

  @Override
  public long maxMoves(long left, long right, int scratchSize) {
    return left + right + Math.min(left, right);
  }
}
