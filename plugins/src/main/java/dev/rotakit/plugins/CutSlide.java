package dev.rotakit.plugins;

import dev.rotakit.Sequence;
import java.util.ArrayList;
import java.util.List;

/**
 * The buffered step, in pieces. What slides out of each piece is stashed before any starts.
 *
 * <pre>
 * A b c | D e f | G h i    becomes    b c D | e f G | h i A
 * </pre>
 */
final class CutSlide {
  private CutSlide() {}

  /** Scratch must hold the shorter part once for each piece, and each piece must be as long. */
  static List<Runnable> pieces(Sequence s, long from, long middle, long to, int count) {
    boolean down = middle - from <= to - middle;
    int step = (int) (down ? middle - from : to - middle);
    long share = (to - from) / count;
    List<Runnable> pieces = new ArrayList<>();
    for (int piece = 0; piece < count; piece++) {
      long start = from + piece * share;
      long kept = (piece == count - 1 ? to - start : share) - step;
      int arriving = Math.floorMod(down ? piece + 1 : piece - 1, count) * step;
      s.stash(down ? start : start + kept, piece * step, step);
      pieces.add(
          () -> {
            s.copy(down ? start + step : start, down ? start : start + step, kept);
            s.unstash(arriving, down ? start + kept : start, step);
          });
    }
    return pieces;
  }
}
