package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Auto's own blocks are too large to try every way in which the parts can end. */
class NearSwapTest {
  @Property(seed = "1", tries = 5000)
  void rotatesWithAnyExcessUpToOneBlock(
      @ForAll @IntRange(min = 1, max = 50) int left,
      @ForAll @IntRange(min = 1, max = 10) int excess,
      @ForAll @IntRange(min = 0, max = 9) int spare) {
    int block = excess + spare;
    int to = 3 + 2 * left + excess;
    Labels s = new Labels(to + 3, 2 * block, 1);
    NearSwap.rotate(s, 3, 3 + left, to, block);
    assertThat(s.isRotated(3, 3 + left, to)).isTrue();
  }
}
