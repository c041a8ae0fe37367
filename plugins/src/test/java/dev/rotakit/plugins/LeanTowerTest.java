package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Auto's own sizes are too large to try many shapes of base. */
class LeanTowerTest {
  @Property(seed = "1", tries = 5000)
  void rotatesWithScratchForTheShortSideOrOneBlock(
      @ForAll @IntRange(min = 21, max = 500) int left,
      @ForAll @IntRange(min = 21, max = 500) int right,
      @ForAll @IntRange(min = 1, max = 20) int shortSide,
      @ForAll @IntRange(min = 1, max = 20) int width) {
    int to = 3 + left + right;
    Labels s = new Labels(to + 3, Math.max(shortSide, width), 1);
    LeanTower.rotate(s, 3, 3 + left, to, Base.of(left, right, shortSide, width));
    assertThat(s.isRotated(3, 3 + left, to)).isTrue();
  }
}
