package dev.rotakit.plugins;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.ServiceLoader;

/**
 * Swaps the shorter part with the block next to it, which settles the positions that it leaves.
 *
 * <pre>
 * AA bb ccc   becomes   bb AA ccc   and AA ccc remains
 * </pre>
 *
 * <p>3(n − gcd) moves. By Valentin Blomer and Kai-Uwe Bux, 2026.
 */
public final class BlockSwap implements RotationAlgorithm {
  /** For {@link ServiceLoader}. */
  public BlockSwap() {}

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    long left = middle - from;
    long right = to - middle;
    while (left > 0 && right > 0) {
      if (left <= right) {
        s.swapRanges(middle - left, middle, left);
        middle += left;
        right -= left;
      } else {
        s.swapRanges(middle - right, middle, right);
        middle -= right;
        left -= right;
      }
    }
  }

  @Override
  public String name() {
    return "block-swap";
  }

  @Override
  public String description() {
    return "Swaps the shorter part with the adjacent block (Blomer and Bux)";
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    return 0;
  }
}
