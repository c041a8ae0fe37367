package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import dev.rotakit.Rotator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;

/** Backs the manual's migration table. */
class MigrationTest {
  private final Rotator rotator = Rotator.preferred();

  @Property(seed = "1")
  void allThreeLibrariesRotateRight(@ForAll int[] values, @ForAll int distance) {
    int[] ours = values.clone();
    int[] guava = values.clone();
    int[] lang = values.clone();
    List<Integer> jdk = new ArrayList<>(Ints.asList(values));
    rotator.rotateRight(ours, distance);
    Ints.rotate(guava, distance);
    ArrayUtils.shift(lang, distance);
    Collections.rotate(jdk, distance);
    List<Integer> ourList = new ArrayList<>(Ints.asList(values));
    rotator.rotateRight(ourList, distance);
    assertThat(ourList).isEqualTo(jdk);
    assertThat(ours).isEqualTo(guava).isEqualTo(lang).isEqualTo(Ints.toArray(jdk));
  }

  @Property(seed = "2")
  void rangesDifferOnlyInArgumentOrder(
      @ForAll @IntRange(max = 20) int from,
      @ForAll @IntRange(min = 21, max = 50) int to,
      @ForAll int distance) {
    int[] ours = IntStream.range(0, 50).toArray();
    int[] guava = ours.clone();
    int[] lang = ours.clone();
    int[] jdk = ours.clone();
    rotator.rotateRight(ours, from, to, distance);
    Ints.rotate(guava, distance, from, to);
    ArrayUtils.shift(lang, from, to, distance);
    List<Integer> view = Ints.asList(jdk).subList(from, to);
    Collections.rotate(view, distance);
    assertThat(ours).isEqualTo(guava).isEqualTo(lang).isEqualTo(jdk);
  }

  @Test
  void langForgivesWhatWeRefuse() {
    int[] a = {0, 1, 2};
    assertThatThrownBy(() -> rotator.rotateRight(a, -1, 9, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
    ArrayUtils.shift(a, -1, 9, 1);
    assertThat(a).containsExactly(2, 0, 1);
    ArrayUtils.shift((int[]) null, 1);
    assertThatThrownBy(() -> rotator.rotateRight((int[]) null, 1))
        .isInstanceOf(NullPointerException.class);
  }
}
