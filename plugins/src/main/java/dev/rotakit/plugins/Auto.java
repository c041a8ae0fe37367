package dev.rotakit.plugins;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.ServiceLoader;

/** Picks. */
public final class Auto implements RotationAlgorithm {
  private static final int BUFFER_BYTES = 128 * 1024;
  private static final Tower TOWER = new Tower();

  /** For {@link ServiceLoader}. */
  public Auto() {}

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    if (Math.min(middle - from, to - middle) <= s.scratchSize()) {
      s.rotateBuffered(from, middle, to);
    } else {
      TOWER.rotate(s, from, middle, to);
    }
  }

  @Override
  public String name() {
    return "auto";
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
  public int scratchSize(long left, long right, int elementBytes) {
    long shorter = Math.min(left, right);
    return shorter <= BUFFER_BYTES && shorter * elementBytes <= BUFFER_BYTES
        ? (int) shorter
        : TOWER.scratchSize(left, right, elementBytes);
  }
}
