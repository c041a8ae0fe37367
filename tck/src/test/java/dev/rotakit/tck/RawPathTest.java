package dev.rotakit.tck;

import static dev.rotakit.tck.Flawed.flip;
import static dev.rotakit.tck.Kit.broken;
import static dev.rotakit.tck.Kit.brokenBesidesDiscovery;
import static dev.rotakit.tck.Kit.check;
import static dev.rotakit.tck.Kit.failsOnly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.RotationAlgorithm;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Flaws in the path that sees the array itself. */
class RawPathTest {
  static Stream<Arguments> plugins() {
    int[] shared = new int[1 << 16];
    return Stream.of(
        broken(
            Rule.RESULT,
            "turns exactly Object[] the wrong way",
            Flawed.raw(
                (array, f, m, t) -> {
                  if (array.getClass() == Object[].class) {
                    Collections.rotate(Arrays.asList((Object[]) array).subList(f, t), m - f);
                  }
                  return array.getClass() == Object[].class;
                })),
        broken(
            Rule.RESULT,
            "is one off on large arrays",
            Flawed.raw(
                (array, f, m, t) ->
                    array instanceof int[] a && flip(a, f, m, t - f > 1 << 20 ? t - 1 : t))),
        broken(
            Rule.RESULT,
            "quiets a signalling float",
            Flawed.raw(
                (array, f, m, t) -> {
                  if (array instanceof float[] a && Float.isNaN(a[f])) {
                    a[f] = Float.intBitsToFloat(Float.floatToRawIntBits(a[f]) | 1 << 22);
                  }
                  return false;
                })),
        broken(
            Rule.RESULT,
            "quiets a signalling double",
            Flawed.raw(
                (array, f, m, t) -> {
                  if (array instanceof double[] a && Double.isNaN(a[f])) {
                    a[f] = Double.longBitsToDouble(Double.doubleToRawLongBits(a[f]) | 1L << 51);
                  }
                  return false;
                })),
        broken(
            Rule.RESULT,
            "declines after it has rotated",
            Flawed.raw((array, f, m, t) -> array instanceof int[] a && !flip(a, f, m, t))),
        broken(
            Rule.SCRATCH,
            "overruns its scratch",
            Flawed.raw(
                4,
                (array, scratch, f, m, t) -> {
                  System.arraycopy(array, f, scratch, 0, m - f);
                  return false;
                })),
        broken(
            Rule.SCRATCH,
            "counts on scratch being zero",
            Flawed.raw(
                1,
                (array, scratch, f, m, t) ->
                    array instanceof int[] a && flip(a, f, ((int[]) scratch)[0] == 0 ? m : f, t))),
        broken(
            Rule.MEMORY,
            "copies the range",
            Flawed.raw(
                (array, f, m, t) -> {
                  if (array instanceof byte[] a) {
                    byte[] copy = Arrays.copyOfRange(a, f, t);
                    System.arraycopy(copy, m - f, a, f, t - m);
                    System.arraycopy(copy, 0, a, f + t - m, m - f);
                  }
                  return array instanceof byte[];
                })),
        broken(
            Rule.RANGE,
            "borrows the next element, where there is one, and puts it back",
            Flawed.raw(
                (array, f, m, t) -> {
                  if (!(array instanceof int[] a) || t == a.length) {
                    return false;
                  }
                  int borrowed = a[t];
                  flip(a, f, m, t);
                  a[t] = borrowed;
                  return true;
                })),
        broken(
            Rule.CONCURRENCY,
            "shares a buffer, for long ranges only",
            Flawed.raw(
                (array, f, m, t) -> {
                  if (!(array instanceof int[] a) || t - f < 500_000) {
                    return false;
                  }
                  int count = Math.min(shared.length, m - f);
                  System.arraycopy(a, f, shared, 0, count);
                  flip(a, f, m, t);
                  System.arraycopy(shared, 0, a, f + t - m, count);
                  return true;
                })));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plugins")
  void failsItsRuleAndNoOther(String flaw, Rule rule, RotationAlgorithm plugin) {
    failsOnly(rule, check(plugin));
  }

  @Test
  @EnabledIfSystemProperty(named = "rotakit.slowTests", matches = "true", disabledReason = "2 GiB")
  void anIndexThatOverflowsIsFoundAtTheEndOfTheLongestArray() {
    Flawed overflowing =
        Flawed.raw(
            (array, f, m, t) -> {
              if (!(array instanceof byte[] a) || t - f != 2) {
                return false;
              }
              byte held = a[f];
              a[f] = a[(f + t) / 2];
              a[m] = held;
              return true;
            });
    failsOnly(Rule.LONG_POSITIONS, check(overflowing, Map.of(), Depth.FULL, Conformance.PATIENCE));
  }

  @Test
  void aPassSaysWhereThePathRan() {
    Conformance outcome =
        check(
            Flawed.raw(
                (array, f, m, t) -> array instanceof int[] a && t - f <= 64 && flip(a, f, m, t)));
    assertThat(brokenBesidesDiscovery(outcome)).isEmpty();
    assertThat(outcome.notes()).contains("the raw path ran on int[] of 2 to 64 elements");
  }

  @Test
  void aPathThatNeverRanIsWarnedOf() {
    assertThat(check(Flawed.raw((array, f, m, t) -> false)).notes())
        .anyMatch(note -> note.startsWith("warning: the raw path declined every call"));
  }
}
