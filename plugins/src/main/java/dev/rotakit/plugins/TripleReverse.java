package dev.rotakit.plugins;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.ServiceLoader;

/**
 * Reverses each part, then the whole.
 *
 * <pre>
 * AB cde   becomes   BA edc   and then   cde AB
 * </pre>
 *
 * <p>Just under 3 moves per element. Described by David Gries and Harlan Mills, 1981.
 */
public final class TripleReverse implements RotationAlgorithm {
  /** For {@link ServiceLoader}. */
  public TripleReverse() {}

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    s.reverse(from, middle);
    s.reverse(middle, to);
    s.reverse(from, to);
  }

  @Override
  public String name() {
    return "triple-reverse";
  }

  @Override
  public String description() {
    return "Reverses each part, then the whole";
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    return 0;
  }

  @Override
  public boolean acceptsLessScratch() {
    return true;
  }
}
