package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

@SuppressWarnings("JdkObsolete") // Users have such lists.
class ListsTest {
  private static final List<UnaryOperator<List<Integer>>> KINDS =
      List.of(
          ArrayList::new,
          LinkedList::new,
          CopyOnWriteArrayList::new,
          Vector::new,
          list -> Arrays.asList(list.toArray(Integer[]::new)));

  private static final List<UnaryOperator<List<Integer>>> VIEWS =
      List.of(
          list -> list,
          list -> list.subList(1, list.size() - 1),
          Collections::synchronizedList,
          list -> Collections.synchronizedList(list).subList(2, list.size()));

  private final Rotator rotator = Rotator.of(new Stub());

  private static List<Integer> upTo(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  @Property(seed = "3", tries = 30)
  void everyKindAndViewAgreesWithTheJdk(
      @ForAll @IntRange(min = 2, max = 200) int size,
      @ForAll @IntRange(min = -999, max = 999) int distance) {
    for (var kind : KINDS) {
      for (var view : VIEWS) {
        List<Integer> expected = new ArrayList<>(upTo(size));
        List<Integer> whole = kind.apply(upTo(size));
        List<Integer> part = view.apply(whole);
        for (Rotator each : Exercises.rotators()) {
          each.rotateRight(part, distance);
          each.rotateLeft(part, 1);
          Collections.rotate(view.apply(expected), distance - 1);
          assertThat(whole).isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void theMostNegativeDistanceWorksOnALinkedList() {
    List<Integer> list = new LinkedList<>(upTo(100));
    rotator.rotateRight(list, Integer.MIN_VALUE);
    assertThat(list).startsWith(48, 49);
  }

  @Test
  void slowAccessorsAreNeverUsed() {
    List<Integer> copyOnWrite =
        new CopyOnWriteArrayList<>(upTo(5)) {
          @Override
          public Integer set(int index, Integer element) {
            throw new AssertionError("copies the list");
          }
        };
    List<Integer> linked =
        new LinkedList<>(upTo(5)) {
          @Override
          public Integer get(int index) {
            throw new AssertionError("walks the list");
          }
        };
    for (List<Integer> list : List.of(copyOnWrite, linked)) {
      rotator.rotateLeft(Collections.synchronizedList(list), 2);
      assertThat(list).containsExactly(2, 3, 4, 0, 1);
    }
  }

  @Test
  void existingViewsStayValid() {
    List<Integer> list = new ArrayList<>(upTo(4));
    List<Integer> tail = list.subList(2, 4);
    rotator.rotateLeft(list, 1);
    assertThat(tail).containsExactly(3, 0);
  }

  @Test
  void anUnmodifiableListThrowsUnchanged() {
    for (var kind : KINDS) {
      List<Integer> backing = kind.apply(upTo(4));
      assertThatThrownBy(() -> rotator.rotateLeft(Collections.unmodifiableList(backing), 1))
          .isInstanceOf(UnsupportedOperationException.class);
      assertThat(backing).isEqualTo(upTo(4));
    }
    assertThatThrownBy(() -> rotator.rotateLeft(List.of(1, 2), 1))
        .isInstanceOf(UnsupportedOperationException.class);
  }
}
