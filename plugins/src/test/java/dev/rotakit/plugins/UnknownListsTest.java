package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.Rotator;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import kotlinx.collections.immutable.ExtensionsKt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists that keep their contract, or nearly, and still do not behave as an array would. */
class UnknownListsTest {
  private static List<Integer> upTo(int size) {
    return new ArrayList<>(IntStream.range(0, size).boxed().toList());
  }

  private static List<Integer> turned(List<Integer> values, int from, int to, int distance) {
    List<Integer> copy = new ArrayList<>(values);
    Collections.rotate(copy.subList(from, to), distance);
    return copy;
  }

  /** {@code get} returns a live view, and {@code set} a copy of the old element. */
  private static class Views extends AbstractList<IntSupplier> {
    final List<Integer> values;

    Views(int size) {
      values = upTo(size);
    }

    @Override
    public IntSupplier get(int index) {
      return () -> values.get(index);
    }

    @Override
    public IntSupplier set(int index, IntSupplier element) {
      int old = values.set(index, element.getAsInt());
      return () -> old;
    }

    @Override
    public int size() {
      return values.size();
    }
  }

  /** It also has the mark of a copy-on-write list. */
  private static class IndexedViews extends Views implements RandomAccess {
    IndexedViews(int size) {
      super(size);
    }

    @Override
    public Spliterator<IntSupplier> spliterator() {
      return Spliterators.spliterator(toArray(), Spliterator.IMMUTABLE);
    }
  }

  private static final class OneMovingView extends IndexedViews {
    private int at;
    private final IntSupplier view;

    OneMovingView(int size) {
      super(size);
      view = () -> values.get(at);
    }

    @Override
    public IntSupplier get(int index) {
      at = index;
      return view;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "parallel"})
  void aListOfLiveViewsKeepsItsElements(String name) {
    List<UnaryOperator<List<IntSupplier>>> wrappers =
        List.of(list -> list, Collections::synchronizedList);
    for (var wrapper : wrappers) {
      for (int distance = 1; distance < 7; distance++) {
        for (Views list :
            List.of(new Views(5), new Views(99), new IndexedViews(600), new OneMovingView(12))) {
          int size = list.size();
          Rotator.named(name).rotateRight(wrapper.apply(list), distance);
          Rotator.named(name).rotateRight(wrapper.apply(list), 1, size, distance);
          assertThat(list.values)
              .isEqualTo(turned(turned(upTo(size), 0, size, distance), 1, size, distance));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "block-cycle"})
  void aPersistentListsBuilderMayCopyANodeAtAnyWrite(String name) {
    for (int size : new int[] {5, 40, 99, 100, 333, 1100}) {
      for (int written = 0; written < size; written += 1 + size / 9) {
        List<Integer> builder = ExtensionsKt.toPersistentList(upTo(size)).builder();
        builder.set(written, written);
        Rotator.named(name).rotateRight(builder, size / 3);
        assertThat(new ArrayList<>(builder)).isEqualTo(turned(upTo(size), 0, size, size / 3));
      }
    }
  }

  @Test
  void aListWhoseSetReturnsNullKeepsItsElements() {
    for (int distance = 1; distance < 6; distance++) {
      List<Integer> values = upTo(6);
      values.set(2, null);
      List<Integer> expected = turned(values, 0, 6, distance);
      List<Integer> careless =
          new AbstractList<>() {
            @Override
            public Integer get(int index) {
              return values.get(index);
            }

            @Override
            public Integer set(int index, Integer element) {
              values.set(index, element);
              return null;
            }

            @Override
            public int size() {
              return values.size();
            }
          };
      Rotator.named("auto").rotateRight(careless, distance);
      assertThat(values).isEqualTo(expected);
    }
  }
}
