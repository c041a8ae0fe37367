package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Stack;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  void aCopyOnWriteListIsReplacedAtOnce() {
    List<Integer> list = new CopyOnWriteArrayList<>(upTo(4));
    List<List<Integer>> seen = new ArrayList<>();
    Stub watching =
        Stub.of(
            0,
            (s, from, middle, to) -> {
              s.swapRanges(from, middle, 2);
              seen.add(List.copyOf(list));
            });
    Rotator.of(watching).rotateLeft(list, 2);
    assertThat(seen).containsExactly(upTo(4));
    assertThat(list).containsExactly(2, 3, 0, 1);
  }

  @Test
  void aSynchronizedListAndItsSublistsHoldItsLockThroughoutAndNoOther() {
    List<List<Integer>> views = new ArrayList<>();
    List<String> locks = new ArrayList<>();
    List<Integer> base =
        new ArrayList<>(upTo(4)) {
          @Override
          public List<Integer> subList(int from, int to) {
            List<Integer> part = super.subList(from, to);
            return new AbstractList<>() {
              @Override
              public Integer get(int index) {
                return part.get(index);
              }

              @Override
              public Integer set(int index, Integer element) {
                ThreadInfo thread =
                    ManagementFactory.getThreadMXBean()
                        .getThreadInfo(new long[] {Thread.currentThread().getId()}, true, false)[0];
                // Once for the whole rotation, and once for this call.
                long ofTheParent =
                    Stream.of(thread.getLockedMonitors())
                        .filter(
                            lock ->
                                lock.getIdentityHashCode() == System.identityHashCode(views.get(0)))
                        .count();
                locks.add("parent " + ofTheParent + ", sublist " + Thread.holdsLock(views.get(1)));
                return part.set(index, element);
              }

              @Override
              public int size() {
                return part.size();
              }
            };
          }
        };
    views.add(Collections.synchronizedList(base));
    views.add(views.get(0).subList(1, 4));
    rotator.rotateLeft(views.get(1), 1);
    assertThat(base).containsExactly(0, 2, 3, 1);
    rotator.rotateAt(views.get(0), 0, 1, 3);
    assertThat(base).containsExactly(2, 3, 0, 1);
    assertThat(locks).hasSize(6).containsOnly("parent 2, sublist false");
  }

  @Test
  void aVectorIsLockedThroughout() {
    for (List<Integer> list : List.<List<Integer>>of(new Vector<>(), new Stack<>())) {
      list.addAll(upTo(2));
      List<Boolean> locked = new ArrayList<>();
      Rotator watching = Rotator.of(Stub.of(0, (s, f, m, t) -> locked.add(Thread.holdsLock(list))));
      watching.rotateLeft(list, 1);
      watching.rotateAt(list, 0, 1, 2);
      assertThat(locked).containsExactly(true, true);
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
