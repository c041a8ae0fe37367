package dev.rotakit.tck;

import static dev.rotakit.tck.Flawed.flip;
import static dev.rotakit.tck.Kit.broken;
import static dev.rotakit.tck.Kit.brokenBesidesDiscovery;
import static dev.rotakit.tck.Kit.check;
import static dev.rotakit.tck.Kit.failsOnly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each broken plugin must fail exactly the rule that it breaks. */
class BrokenPluginsTest {
  static Stream<Arguments> wrongResults() {
    return Stream.of(
        broken(Rule.RESULT, "does nothing", Flawed.of((s, f, m, t) -> {})),
        broken(
            Rule.RESULT,
            "turns the wrong way",
            Flawed.of((s, f, m, t) -> flip(s, f, f + t - m, t))),
        broken(
            Rule.RESULT,
            "only large Fibonacci pairs",
            Flawed.skipping((l, r) -> l > 50_000 && Math.abs(r * r - l * r - l * l) == 1)),
        broken(
            Rule.RESULT,
            "only large exact multiples",
            Flawed.skipping((l, r) -> r > 40_000 && l == 5 * r)),
        broken(
            Rule.RESULT,
            "only large near-halves",
            Flawed.skipping((l, r) -> l > 100_000 && r - l == 2)),
        broken(
            Rule.RESULT,
            "drops the last batch",
            Flawed.of(
                (s, f, m, t) -> {
                  if (m - f == t - m && m - f > 256) {
                    s.swapRanges(f, m, (m - f) / 256 * 256);
                  } else {
                    flip(s, f, m, t);
                  }
                })),
        broken(
            Rule.RESULT,
            "swaps overlapping ranges",
            Flawed.of(
                (s, f, m, t) -> {
                  if (m - f == 1) {
                    s.swapRanges(f, m, t - m);
                  } else {
                    flip(s, f, m, t);
                  }
                })),
        broken(
            Rule.RESULT,
            "raw path loses -0.0",
            Flawed.raw(
                (array, f, m, t) -> {
                  if (array instanceof double[] a) {
                    IntStream.range(f, t).forEach(i -> a[i] += 0.0);
                  }
                  return false;
                })),
        broken(
            Rule.RESULT,
            "raw path loses NaN payloads",
            Flawed.raw(
                (array, f, m, t) -> {
                  if (array instanceof float[] a) {
                    IntStream.range(f, t)
                        .forEach(i -> a[i] = Float.intBitsToFloat(Float.floatToIntBits(a[i])));
                  }
                  return false;
                })),
        broken(
            Rule.RESULT,
            "raw path loses identity",
            Flawed.raw(
                (array, f, m, t) -> {
                  if (array instanceof String[] a && a[f] != null) {
                    a[f] = a[f].intern();
                  }
                  return false;
                })));
  }

  /** Each has nothing to do if all elements of a range are equal, by a test that is too coarse. */
  static Stream<Arguments> trustersOfEquality() {
    return Stream.of(
        broken(
            Rule.RESULT,
            "raw path takes -0.0 for 0.0",
            Flawed.raw(
                (array, f, m, t) ->
                    array instanceof double[] a
                        && IntStream.range(f, t).allMatch(i -> a[i] == a[f]))),
        broken(
            Rule.RESULT,
            "raw path takes any NaN for any other, in longer ranges",
            Flawed.raw(
                (array, f, m, t) ->
                    t - f > 40
                        && array instanceof float[] a
                        && IntStream.range(f, t).allMatch(i -> Float.compare(a[i], a[f]) == 0))),
        broken(
            Rule.RESULT,
            "raw path takes equal objects for one, in longer ranges",
            Flawed.raw(
                (array, f, m, t) ->
                    t - f > 400
                        && array instanceof Object[] a
                        && IntStream.range(f, t).allMatch(i -> Objects.equals(a[i], a[f])))));
  }

  static Stream<Arguments> trespassers() {
    return Stream.of(
        broken(
            Rule.RANGE,
            "reads past the end",
            Flawed.of(
                (s, f, m, t) -> {
                  s.stash(t, 0, 1);
                  flip(s, f, m, t);
                })),
        broken(
            Rule.RANGE,
            "writes before the start and restores it",
            Flawed.of(
                (s, f, m, t) -> {
                  s.swap(f - 1, f);
                  s.swap(f - 1, f);
                  flip(s, f, m, t);
                })),
        broken(
            Rule.RANGE,
            "swallows the complaint",
            Flawed.of(
                (s, f, m, t) -> {
                  try {
                    s.stash(t, 0, 1);
                  } catch (Throwable e) {
                    flip(s, f, m, t);
                  }
                })),
        broken(
            Rule.RANGE,
            "raw path writes past the end and restores it",
            Flawed.raw(
                (array, f, m, t) -> {
                  if (array instanceof int[] a) {
                    a[t] = a[t] + 1;
                    a[t] = a[t] - 1;
                  }
                  return false;
                })),
        broken(
            Rule.SCRATCH,
            "uses an undeclared slot",
            Flawed.of((s, f, m, t) -> s.rotateBuffered(f, m, t))),
        broken(
            Rule.SCRATCH,
            "is one off at its buffer's edge",
            Flawed.withScratch(
                777,
                (s, f, m, t) -> {
                  if (Math.min(m - f, t - m) <= 778) {
                    s.rotateBuffered(f, m, t);
                  } else {
                    flip(s, f, m, t);
                  }
                })),
        broken(
            Rule.SCRATCH,
            "reads a slot first",
            Flawed.withScratch(
                2,
                (s, f, m, t) -> {
                  s.stash(f, 1, 1);
                  s.unstash(0, f, 1);
                })),
        broken(Rule.SCRATCH, "declares a negative size", Flawed.withScratch(-1, Flawed::flip)));
  }

  static Stream<Arguments> overspenders() {
    AtomicInteger calls = new AtomicInteger();
    return Stream.of(
        broken(
            Rule.MOVES,
            "is one move over 3n",
            Flawed.of(
                (s, f, m, t) -> {
                  s.move(f, f);
                  flip(s, f, m, t);
                })),
        broken(Rule.MOVES, "understates its bound", Flawed.withBound((l, r) -> 2 * (l + r))),
        broken(
            Rule.MOVES,
            "is two over its bound on long ranges",
            Flawed.withBound((l, r) -> 3 * (l + r) - (l + r > 200_000 ? 2 : 0))),
        broken(
            Rule.MOVES,
            "counts differently each time",
            Flawed.of(
                (s, f, m, t) -> {
                  if ((t - f) % 2 == 1 && calls.incrementAndGet() % 2 == 0) {
                    s.move(f, f);
                  }
                  flip(s, f, m, t);
                })));
  }

  @SuppressWarnings("UnnecessaryLongToIntConversion") // The cast is the flaw.
  static Stream<Arguments> others() {
    long[] field = new long[1];
    return Stream.of(
        broken(
            Rule.LONG_POSITIONS,
            "casts a position to int",
            Flawed.of((s, f, m, t) -> flip(s, f, (int) m, t))),
        broken(
            Rule.LONG_POSITIONS,
            "casts a length to int",
            Flawed.of((s, f, m, t) -> flip(s, f, f + (int) (m - f), t))),
        broken(
            Rule.LONG_POSITIONS,
            "recurses once per block",
            Flawed.of(BrokenPluginsTest::recursiveSwap)),
        broken(
            Rule.CONCURRENCY,
            "keeps state in a field",
            Flawed.of(
                (s, f, m, t) -> {
                  field[0] = m;
                  s.reverse(f, field[0]);
                  s.reverse(field[0], t);
                  s.reverse(f, t);
                })),
        broken(
            Rule.TERMINATION,
            "throws on one input",
            Flawed.of(
                (s, f, m, t) -> {
                  if (m - f == 17 && t - m == 29) {
                    throw new IllegalStateException("unlucky");
                  }
                  flip(s, f, m, t);
                })),
        broken(
            Rule.TERMINATION,
            "swaps for ever",
            Flawed.of(
                (s, f, m, t) -> {
                  while (f < m) {
                    s.swap(f, m);
                  }
                })));
  }

  private static void recursiveSwap(Sequence s, long from, long middle, long to) {
    long count = Math.min(middle - from, to - middle);
    if (count == 0) {
      return;
    }
    s.swapRanges(middle - count, middle, count);
    if (count == middle - from) {
      recursiveSwap(s, middle, middle + count, to);
    } else {
      recursiveSwap(s, from, middle - count, middle);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"wrongResults", "trustersOfEquality", "trespassers", "overspenders", "others"})
  void failsItsRuleAndNoOther(String flaw, Rule rule, RotationAlgorithm plugin) {
    failsOnly(rule, check(plugin));
  }

  @ParameterizedTest
  @ValueSource(strings = {"unregistered", "Not Valid", "flawed"})
  void aNameMustLeadBackToTheClass(String name) {
    Flawed renamed =
        new Flawed() {
          @Override
          public String name() {
            return name;
          }
        };
    assertThat(check(renamed).failures()).containsOnlyKeys(Rule.DISCOVERY);
  }

  @Test
  void theUnbrokenOnePassesAndSaysWhatItCost() {
    Conformance outcome = check(new Flawed());
    assertThat(outcome.failures()).isEmpty();
    assertThat(outcome.unchecked()).isEmpty();
    assertThat(outcome.notes()).noneMatch(note -> note.contains("collected"));
    assertThat(outcome.summary())
        .contains("flawed passes", "mean 2.", "worst 3.000 at n = 4, k = 2", "seed 7");
  }

  @Test
  void lockingIsAllowed() {
    Object lock = new Object();
    Flawed locking =
        Flawed.of(
            (s, f, m, t) -> {
              synchronized (lock) {
                flip(s, f, m, t);
              }
            });
    assertThat(brokenBesidesDiscovery(check(locking))).isEmpty();
  }

  @Test
  void aFailureShowsTheSmallestInputAndTheReplay() {
    assertThat(check(Flawed.skipping((l, r) -> l >= 2 && r >= 3)).failures().get(Rule.RESULT))
        .contains(
            "Rule 1", "n = 5, k = 2", "[2, 3, 4, 0, 1]", "[0, 1, 2, 3, 4]", "replay:   again");
  }

  @Test
  void aRandomFailureIsShrunk() {
    assertThat(check(Flawed.skipping((l, r) -> l >= 90)).failures().get(Rule.RESULT))
        .contains("n = 91, k = 90");
  }

  @Test
  void theSearchFindsAnOverrunBesideTheWorstCase() {
    // Wasted moves rise toward a split that no family contains, and pass the bound only there.
    Flawed plugin =
        new Flawed() {
          @Override
          public void rotate(Sequence s, long from, long middle, long to) {
            s.rotateBuffered(from, middle, to);
            long distance = Math.abs(middle - from - 504) + Math.abs(to - middle - 504);
            s.copy(from, from, distance > 20 ? 0 : 101 - 3 * distance);
          }

          @Override
          public int scratchSize(long left, long right, int elementBytes) {
            return (int) Math.min(1 << 30, Math.min(left, right));
          }

          @Override
          public long maxMoves(long left, long right, int scratchSize) {
            return left
                + right
                + Math.min(left, right)
                + (Math.abs(left - 504) > 20 ? left : 0)
                + 100;
          }
        };
    assertThat(check(plugin).failures().get(Rule.MOVES)).contains("n = 1008, k = 504");
  }
}
