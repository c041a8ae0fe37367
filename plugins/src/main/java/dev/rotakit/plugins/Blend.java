package dev.rotakit.plugins;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.ServiceLoader;

/**
 * One block cycle step if the left part is no longer than the right, then triple reversal.
 *
 * <pre>
 * AA bb cc d   becomes   bb cc AA d   and AA d is rotated by reversal
 * </pre>
 *
 * <p>At most 3 moves per element. By Hashem, Li and Salah; the ancestor of {@link BlockCycle}.
 */
public final class Blend implements RotationAlgorithm {
  private static final TripleReverse REVERSAL = new TripleReverse();

  /** For {@link ServiceLoader}. */
  public Blend() {}

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    long left = middle - from;
    long settled = (to - middle) / left;
    if (settled > 0) {
      Blocks.cycle(s, from, left, settled + 1, BlockCycle.TUNED.within(s));
      from += settled * left;
    }
    if (from + left < to) {
      REVERSAL.rotate(s, from, from + left, to);
    }
  }

  @Override
  public String name() {
    return "blend";
  }

  @Override
  public String description() {
    return "One block cycle step, then triple reversal (Hashem, Li and Salah)";
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    return left <= right ? (int) Math.min(left, BlockCycle.TUNED.of(elementBytes)) : 0;
  }

  @Override
  public boolean acceptsLessScratch() {
    return true;
  }
}
