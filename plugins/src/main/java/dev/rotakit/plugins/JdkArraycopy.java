package dev.rotakit.plugins;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.ServiceLoader;

/**
 * The usual idiom: copy the shorter part out, slide the longer one, copy back. n + shorter moves,
 * but not in place, since scratch grows to half the range.
 */
public final class JdkArraycopy implements RotationAlgorithm {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final BlockCycle WITH_LESS_SCRATCH = new BlockCycle();

  /** For {@link ServiceLoader}. */
  public JdkArraycopy() {}

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    if (Math.min(middle - from, to - middle) <= s.scratchSize()) {
      s.rotateBuffered(from, middle, to);
    } else {
      WITH_LESS_SCRATCH.rotate(s, from, middle, to);
    }
  }

  @Override
  public String name() {
    return "jdk-arraycopy";
  }

  @Override
  public String description() {
    return "Three System.arraycopy calls, with scratch for the whole shorter part";
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    return (int) Math.min(LONGEST_ARRAY, Math.min(left, right));
  }

  @Override
  public boolean acceptsLessScratch() {
    return true;
  }

  @Override
  public long maxMoves(long left, long right, int scratchSize) {
    long shorter = Math.min(left, right);
    return shorter <= scratchSize
        ? left + right + shorter
        : WITH_LESS_SCRATCH.maxMoves(left, right, scratchSize);
  }
}
