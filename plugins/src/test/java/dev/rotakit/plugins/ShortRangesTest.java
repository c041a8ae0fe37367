package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Rotator;
import dev.rotakit.Sequence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each side of every length at which the typed code for short ranges changes its method. */
class ShortRangesTest {
  private final Rotator rotator = Rotator.of(new Auto());

  private static List<Integer> upTo(int size) {
    return new ArrayList<>(IntStream.range(0, size).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8, 12, 13, 16, 17, 63, 64, 65, 255, 256, 259, 2048, 2049, 8300})
  void everySplitOfAnArrayRangeAgreesWithTheJdk(int length) {
    for (int left = 0; left <= length; left += length > 300 && left > 130 ? 61 : 1) {
      List<Integer> expected = upTo(length + 5);
      int[] ints = IntStream.range(0, length + 5).toArray();
      Integer[] objects = expected.toArray(Integer[]::new);
      Collections.rotate(expected.subList(2, 2 + length), -left);
      rotator.rotateAt(ints, 2, 2 + left, 2 + length);
      rotator.rotateAt(objects, 2, 2 + left, 2 + length);
      assertThat(IntStream.of(ints).boxed().toList()).isEqualTo(expected);
      assertThat(List.of(objects)).isEqualTo(expected);

      // A shift that repeats takes another way.
      Collections.rotate(expected.subList(2, 2 + length), -left);
      rotator.rotateAt(ints, 2, 2 + left, 2 + length);
      assertThat(IntStream.of(ints).boxed().toList()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ArrayList", "Arrays.asList", "LinkedList", "Vector"})
  void aListRangeAgreesWithTheJdk(String kind) {
    for (int length : new int[] {2, 6, 27, 28, 32_768, 32_769, 300_000}) {
      for (int left : new int[] {0, 1, length / 3, length / 2, length - 1, length}) {
        List<Integer> expected = upTo(length + 5);
        List<Integer> list = ListKinds.BASES.get(kind).apply(expected);
        Collections.rotate(expected.subList(2, 2 + length), -left);
        assertThat(rotator.rotateAt(list, 2, 2 + left, 2 + length)).isEqualTo(2 + length - left);
        assertThat(expected.equals(list)).as("%d by %d", length, left).isTrue();
      }
    }
  }

  @Test
  void aShortRotationLeavesTheScratchOfARunningOneAlone() {
    int[] inner = IntStream.range(100, 140).toArray();
    RotationAlgorithm nesting =
        new RotationAlgorithm() {
          @Override
          public String name() {
            return "nesting";
          }

          @Override
          public int scratchSize(long left, long right, int elementBytes) {
            return 1;
          }

          @Override
          public void rotate(Sequence s, long from, long middle, long to) {
            s.stash(0, 0, 1);
            rotator.rotateLeft(inner, 5);
            s.move(1, 0);
            s.unstash(0, 1, 1);
          }
        };
    int[] outer = {1, 2};
    Rotator.of(nesting).rotateLeft(outer, 1);
    assertThat(outer).containsExactly(2, 1);
    assertThat(inner).startsWith(105).endsWith(104);
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 5000})
  void threadsDoNotShareTheScratchOfShortRanges(int length) {
    Runnable turning =
        () -> {
          int first = (int) Thread.currentThread().getId() * 100;
          int[] array = IntStream.range(first, first + length).toArray();
          for (int turn = 0; turn < 10_000_000 / length; turn++) {
            rotator.rotateLeft(array, length * 2 / 5);
          }
          assertThat(array).isEqualTo(IntStream.range(first, first + length).toArray());
        };
    // More threads than the pool has slots, so that some meet at one.
    Stream.generate(() -> CompletableFuture.runAsync(turning, task -> new Thread(task).start()))
        .limit(70)
        .toList()
        .forEach(CompletableFuture::join);
  }

  @Test
  void aBadListRangeIsRefusedBeforeAnythingMoves() {
    for (List<Integer> list : List.of(upTo(4), Collections.synchronizedList(upTo(4)))) {
      for (int[] range : new int[][] {{-1, 1, 2}, {2, 1, 3}, {0, 3, 2}, {0, 1, 5}, {5, 5, 5}}) {
        assertThatThrownBy(() -> rotator.rotateAt(list, range[0], range[1], range[2]))
            .isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(list).isEqualTo(upTo(4));
      }
      assertThatThrownBy(() -> rotator.rotateLeft(list, 1, 5, 0))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThatThrownBy(() -> rotator.rotateRight(list, 3, 2, 0))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
  }
}
