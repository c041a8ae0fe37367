package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Pieces have no order among them, so what one writes no other may touch. */
class PiecesTest {
  private static final int MARGIN = 3;

  @Property(seed = "1", tries = 3000)
  void noPieceTouchesWhatAnotherWrites(
      @ForAll @IntRange(min = 1, max = 3000) int left,
      @ForAll @IntRange(min = 1, max = 3000) int right,
      @ForAll @IntRange(min = 1, max = 40) int width,
      @ForAll @IntRange(min = 2, max = 17) int count) {
    check(left, right + 4 * width * count, width, count);
    check(left + 4 * width * count, right, width, count);
  }

  @Test
  void norOnAnySplitOfAShortRange() {
    for (int length = 60; length < 100; length++) {
      for (int left = 1; left < length; left++) {
        for (int width = 1; width <= 3; width++) {
          check(left, length - left, width, 2 + length % 4);
        }
      }
    }
  }

  private static void check(int left, int right, int width, int count) {
    int middle = MARGIN + left;
    int to = middle + right;
    Watched s = new Watched(to + MARGIN, 2 * width * count);
    List<Runnable> pieces =
        new ArrayList<>(
            Math.min(left, right) <= width
                ? CutSlide.pieces(s, MARGIN, middle, to, count)
                : new CutTower(s, MARGIN, middle, to, Base.of(left, right, width, width))
                    .pieces(count));
    assertThat(pieces).hasSize(count);
    assertThat(s.written.nextSetBit(0)).as("written while cutting").isGreaterThan(to);

    Collections.shuffle(pieces, new Random(left));
    BitSet everRead = new BitSet();
    BitSet everWritten = new BitSet();
    for (Runnable piece : pieces) {
      s.read.clear();
      s.written.clear();
      piece.run();
      assertThat(
              s.written.intersects(everRead)
                  || s.written.intersects(everWritten)
                  || s.read.intersects(everWritten))
          .as("a race on parts of %d and %d, width %d, %d pieces", left, right, width, count)
          .isFalse();
      assertThat(s.written.get(0, to).cardinality())
          .as("the share of a piece")
          .isLessThanOrEqualTo((left + right) / count + 2 * width + count);
      everRead.or(s.read);
      everWritten.or(s.written);
    }
    assertThat(s.isRotated(MARGIN, middle, to)).isTrue();
  }

  private static final class Watched extends Labels {
    final BitSet read = new BitSet();
    final BitSet written = new BitSet();

    Watched(int length, int scratchSize) {
      super(length, scratchSize, 1);
    }

    @Override
    void transfer(int source, int target, int count) {
      read.set(source, source + count);
      written.set(target, target + count);
      super.transfer(source, target, count);
    }
  }
}
