package dev.rotakit.plugins;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.ServiceLoader;

/**
 * The three reversals fused into one pass, with a cursor on each end of each part.
 *
 * <pre>
 * a→     ←b c→          ←d
 * [ left  ] [   right    ]
 * </pre>
 *
 * <p>At most 2 moves per element. By Igor van den Hoven, 2021.
 */
public final class Trinity implements RotationAlgorithm {
  /** For {@link ServiceLoader}. */
  public Trinity() {}

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    long left = middle - from;
    long right = to - middle;
    long a = from;
    long b = middle - 1;
    long c = middle;
    long d = to - 1;
    long shared = Math.min(left, right) / 2;
    for (long step = shared; step > 0; step--) {
      s.stash(b, 0, 1);
      s.move(a, b--);
      s.move(c, a++);
      s.move(d, c++);
      s.unstash(0, d--, 1);
    }
    for (long step = left / 2 - shared; step > 0; step--) {
      s.stash(b, 0, 1);
      s.move(a, b--);
      s.move(d, a++);
      s.unstash(0, d--, 1);
    }
    for (long step = right / 2 - shared; step > 0; step--) {
      s.stash(a, 0, 1);
      s.move(c, a++);
      s.move(d, c++);
      s.unstash(0, d--, 1);
    }
    s.reverse(a, d + 1);
  }

  @Override
  public String name() {
    return "trinity";
  }

  @Override
  public String description() {
    return "Three reversals fused into one pass (van den Hoven)";
  }

  @Override
  public long maxMoves(long left, long right, int scratchSize) {
    return 2 * (left + right);
  }

  @Override
  public boolean acceptsLessScratch() {
    return true;
  }
}
