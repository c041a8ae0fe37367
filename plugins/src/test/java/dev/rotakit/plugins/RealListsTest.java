package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.Rotator;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.collections4.list.SetUniqueList;
import org.eclipse.collections.impl.list.mutable.MultiReaderFastList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every list ends as {@code Collections.rotate} leaves it, whether that returns or throws. */
class RealListsTest {
  private final Rotator rotator = Rotator.preferred();

  private static List<Integer> upTo(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  static List<RotationAlgorithm> builtIns() {
    return RotationAlgorithms.all();
  }

  @Provide
  Arbitrary<String> bases() {
    return Arbitraries.of(ListKinds.BASES.keySet());
  }

  @Provide
  Arbitrary<List<String>> wrappers() {
    return Arbitraries.of(ListKinds.WRAPPERS.keySet()).list().ofMaxSize(4);
  }

  @Provide
  Arbitrary<String> algorithms() {
    return Arbitraries.of(builtIns()).map(RotationAlgorithm::name);
  }

  @Property(seed = "1", tries = 20_000)
  void everyStackOfWrappersAgreesWithTheJdk(
      @ForAll("bases") String base,
      @ForAll("wrappers") List<String> wrappers,
      @ForAll("algorithms") String algorithm,
      @ForAll @IntRange(min = 10, max = 130) int size,
      @ForAll int distance) {
    assertThat(
            after(
                base, wrappers, size, list -> Rotator.named(algorithm).rotateRight(list, distance)))
        .isEqualTo(
            // Reduced first, since the JDK turns a sequential list the wrong way by the most
            // negative int.
            after(base, wrappers, size, list -> Collections.rotate(list, distance % list.size())));
  }

  @Property(seed = "2", tries = 10_000)
  void soDoesARangeOfIt(
      @ForAll("bases") String base,
      @ForAll("wrappers") List<String> wrappers,
      @ForAll("algorithms") String algorithm,
      @ForAll @IntRange(max = 5) int from,
      @ForAll @IntRange(min = 1, max = 60) int left,
      @ForAll @IntRange(min = 1, max = 60) int right) {
    int to = from + left + right;
    String expected =
        after(base, wrappers, to + 9, list -> Collections.rotate(list.subList(from, to), right));
    Rotator chosen = Rotator.named(algorithm);
    List<Consumer<List<Integer>>> ways =
        List.of(
            list -> chosen.rotateAt(list, from, from + left, to),
            list -> chosen.rotateLeft(list, from, to, left),
            list -> chosen.rotateRight(list, from, to, -left));
    assertThat(after(base, wrappers, to + 9, ways.get((left + right) % 3))).isEqualTo(expected);
  }

  /** What is left of the list at the bottom, and what was thrown. */
  private static String after(
      String base, List<String> wrappers, int size, Consumer<List<Integer>> rotation) {
    List<Integer> whole = ListKinds.BASES.get(base).apply(upTo(size));
    try {
      List<Integer> view = whole;
      for (String wrapper : wrappers) {
        view = ListKinds.WRAPPERS.get(wrapper).apply(view);
      }
      rotation.accept(view);
      return whole.toString();
    } catch (RuntimeException e) {
      return e.getClass() + " " + whole;
    }
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void aListOfUniqueElementsIsRefusedAndKeepsThemAll(RotationAlgorithm algorithm) {
    List<Integer> unique = SetUniqueList.setUniqueList(new ArrayList<>(upTo(1000)));
    assertThatThrownBy(() -> Rotator.of(algorithm).rotateLeft(unique, 250))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(unique).isEqualTo(upTo(1000));
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void aListOfLiveViewsKeepsItsElements(RotationAlgorithm algorithm) {
    List<Integer> stored = new ArrayList<>(upTo(50));
    List<IntSupplier> views =
        new AbstractList<>() {
          @Override
          public IntSupplier get(int index) {
            return () -> stored.get(index);
          }

          @Override
          public IntSupplier set(int index, IntSupplier element) {
            int old = stored.set(index, element.getAsInt());
            return () -> old;
          }

          @Override
          public int size() {
            return stored.size();
          }
        };
    Rotator.of(algorithm).rotateLeft(views, 7);
    assertThat(stored).isEqualTo(upTo(50).stream().map(i -> (i + 7) % 50).toList());
  }

  @Test
  void aReversedCopyOnWriteListTurnsAsItsViewReads() {
    List<UnaryOperator<List<Integer>>> views = List.of(ListKinds::reversed, Lists::reverse);
    for (var reverse : views) {
      List<Integer> view = reverse.apply(new CopyOnWriteArrayList<>(List.of(1, 2, 3, 4, 5)));
      rotator.rotateRight(view, 1);
      assertThat(view).containsExactly(1, 5, 4, 3, 2);
    }
  }

  @Test
  void aListWithoutIteratorsIsWrittenByIndex() {
    List<Integer> list = MultiReaderFastList.newListWith(1, 2, 3);
    rotator.rotateRight(list, 1);
    assertThat(list.toArray()).containsExactly(3, 1, 2);
  }

  @Test
  void anObserverSeesOneWriteForEachPositionAndNoProbe() {
    Watched list = new Indexed(100, Integer.MAX_VALUE);
    rotator.rotateLeft(list, 37);
    assertThat(list.written).containsExactlyInAnyOrderElementsOf(upTo(100));
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void aListThatStopsTakingWritesLosesAtMostOneElement(RotationAlgorithm algorithm) {
    for (int shift : new int[] {1, 400, 500, 617, 999}) {
      for (int writes = 0; writes < 1000; writes += 37) {
        for (Watched list : List.of(new Watched(1000, writes), new Indexed(1000, writes))) {
          assertThatThrownBy(() -> Rotator.of(algorithm).rotateLeft(list, shift))
              .hasMessage("full");
          assertThat(new HashSet<>(list).size()).isGreaterThanOrEqualTo(999);
        }
      }
    }
  }

  private static class Watched extends AbstractList<Integer> {
    final List<Integer> written = new ArrayList<>();
    private final List<Integer> values;
    private final int allowed;

    Watched(int size, int allowed) {
      this.values = new ArrayList<>(upTo(size));
      this.allowed = allowed;
    }

    @Override
    public Integer get(int index) {
      return values.get(index);
    }

    @Override
    public Integer set(int index, Integer value) {
      if (written.size() == allowed) {
        throw new IllegalStateException("full");
      }
      written.add(index);
      return values.set(index, value);
    }

    @Override
    public int size() {
      return values.size();
    }
  }

  private static final class Indexed extends Watched implements RandomAccess {
    Indexed(int size, int allowed) {
      super(size, allowed);
    }
  }
}
