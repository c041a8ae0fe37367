package dev.rotakit.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.rotakit.Moves;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.Rotator;
import dev.rotakit.plugins.BlockCycleCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The code that the README and the docs quote. */
class ManualTest {
  @Test
  void threeLines() {
    int[] a = {1, 2, 3, 4, 5};
    Rotator.preferred().rotateLeft(a, 2); // 3, 4, 5, 1, 2
    Rotator.named("block-cycle").rotateRight(a, 2); // 1, 2, 3, 4, 5
    assertThat(a).containsExactly(1, 2, 3, 4, 5);
  }

  @Test
  void ranges() {
    Rotator r = Rotator.preferred();
    char[] text = "abcdef".toCharArray();
    r.rotateLeft(text, 2); // cdefab
    r.rotateRight(text, 0, 3, 1); // ecdfab
    int first = r.rotateAt(text, 1, 3, 6); // efabcd, and the c is now at 4
    assertThat(new String(text)).isEqualTo("efabcd");
    assertThat(first).isEqualTo(4);
  }

  static void moveRange(int[] a, int from, int to, int target) {
    if (target < from) {
      Rotator.preferred().rotateAt(a, target, from, to);
    } else {
      Rotator.preferred().rotateAt(a, from, to, target + (to - from));
    }
  }

  @Test
  void movingARange() {
    for (int target = 0; target <= 4; target++) {
      int[] a = {0, 1, 8, 9, 2, 3};
      moveRange(a, 2, 4, target);
      List<Integer> expected = new ArrayList<>(List.of(0, 1, 2, 3));
      expected.addAll(target, List.of(8, 9));
      assertThat(IntStream.of(a).boxed().toList()).isEqualTo(expected);
    }
  }

  @Test
  void straighteningARing() {
    int[] ring = {4, 5, 0, 1, 2, 3};
    int head = 3;
    Rotator.preferred().rotateLeft(ring, head);
    head = 0;
    assertThat(Arrays.copyOfRange(ring, head, 5)).containsExactly(1, 2, 3, 4, 5);
  }

  static void roll(double[] grid, int columns, int down, int right) {
    if (grid.length == 0) {
      return;
    }
    Rotator r = Rotator.preferred();
    r.rotateRight(grid, Math.floorMod(down, grid.length / columns) * columns);
    for (int start = 0; start < grid.length; start += columns) {
      r.rotateRight(grid, start, start + columns, right);
    }
  }

  @Test
  void rollingAGrid() {
    double[] grid = IntStream.range(0, 12).asDoubleStream().toArray();
    roll(grid, 4, 3 / 2, 4 / 2);
    assertThat(grid).containsExactly(10, 11, 8, 9, 2, 3, 0, 1, 6, 7, 4, 5);
    assertThatCode(() -> roll(new double[0], 4, 1, 1)).doesNotThrowAnyException();
    assertThatCode(() -> roll(new double[0], 0, 1, 1)).doesNotThrowAnyException();
  }

  @Test
  void counting() {
    Moves moves = Moves.count(RotationAlgorithms.named("block-cycle:buffer=1"), 21, 8);
    long formula = BlockCycleCost.moves(21, 8, 1); // 58, and so is moves.total()
    assertThat(moves.total()).isEqualTo(formula).isEqualTo(58);
  }

  @Property(seed = "1", tries = 100)
  void parallelArraysRotateTogetherWithEveryAlgorithm(
      @ForAll @IntRange(min = 1, max = 700) int length, @ForAll int distance) {
    for (RotationAlgorithm algorithm : RotationAlgorithms.all()) {
      Entries entries = numbered(IntStream.range(0, length).toArray());
      Rotator.of(algorithm).rotateRight(entries, distance);
      Rotator.of(algorithm).rotateLeft(entries, 1);
      Rotator.of(algorithm).rotateLeft(entries, length / 3, length, distance);
      Rotator.of(algorithm).rotateRight(entries, length / 3, length, distance);
      int[] expected =
          IntStream.range(0, length).map(i -> Math.floorMod(i + 1L - distance, length)).toArray();
      assertThat(entries.keys).isEqualTo(expected);
      assertThat(Stream.of(entries.names).mapToInt(Integer::parseInt).toArray())
          .isEqualTo(expected);
    }
  }

  @Property(seed = "2", tries = 300)
  void theMergeSortsAndIsStable(
      @ForAll List<@IntRange(max = 9) Integer> left,
      @ForAll List<@IntRange(max = 9) Integer> right) {
    int[] keys =
        Stream.concat(left.stream().sorted(), right.stream().sorted())
            .mapToInt(key -> key)
            .toArray();
    List<String> expected =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparing(i -> keys[i]))
            .map(String::valueOf)
            .toList();
    Entries entries = numbered(keys);
    StableMerge.merge(entries, 0, left.size(), keys.length);
    assertThat(entries.keys).isSorted();
    assertThat(entries.names).containsExactlyElementsOf(expected);
  }

  private static Entries numbered(int[] keys) {
    return new Entries(
        keys, IntStream.range(0, keys.length).mapToObj(String::valueOf).toArray(String[]::new));
  }
}
