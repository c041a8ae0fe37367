package dev.rotakit.plugins;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.ServiceLoader;

/**
 * Swaps the shorter part with the block at the far end, which is where it belongs.
 *
 * <pre>
 * AA bbb cc   becomes   cc bbb AA   and cc bbb remains
 * </pre>
 *
 * <p>3(n − gcd) moves. By David Gries and Harlan Mills, 1981.
 */
public final class GriesMills implements RotationAlgorithm {
  /** For {@link ServiceLoader}. */
  public GriesMills() {}

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    long left = middle - from;
    long right = to - middle;
    while (left > 0 && right > 0) {
      if (left <= right) {
        right -= left;
        s.swapRanges(middle - left, middle + right, left);
      } else {
        s.swapRanges(middle - left, middle, right);
        left -= right;
      }
    }
  }

  @Override
  public String name() {
    return "gries-mills";
  }

  @Override
  public String description() {
    return "Swaps the shorter part with the block at the far end (Gries and Mills)";
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    return 0;
  }
}
