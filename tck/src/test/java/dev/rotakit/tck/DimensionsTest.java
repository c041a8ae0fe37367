package dev.rotakit.tck;

import static dev.rotakit.tck.Flawed.flip;
import static dev.rotakit.tck.Kit.broken;
import static dev.rotakit.tck.Kit.brokenBesidesDiscovery;
import static dev.rotakit.tck.Kit.check;
import static dev.rotakit.tck.Kit.failsOnly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Flaws that show only at some offset, width, amount of scratch or length. */
class DimensionsTest {
  /** Declares 256 slots and makes do with less, except where the body goes wrong. */
  private static Flawed thrifty(Flawed.Body withTooLittle) {
    return new Flawed() {
      @Override
      public void rotate(Sequence s, long from, long middle, long to) {
        (s.scratchSize() < 256 ? withTooLittle : (Flawed.Body) Flawed::flip)
            .rotate(s, from, middle, to);
      }

      @Override
      public int scratchSize(long left, long right, int elementBytes) {
        return 256;
      }

      @Override
      public boolean acceptsLessScratch() {
        return true;
      }
    };
  }

  static Stream<Arguments> plugins() {
    return Stream.of(
        broken(
            Rule.RANGE,
            "with less scratch, forgets from",
            thrifty((s, f, m, t) -> flip(s, 0, m, t))),
        broken(
            Rule.RESULT,
            "with less scratch, skips long ranges of wide elements",
            thrifty((s, f, m, t) -> flip(s, f, t - f > 5000 && s.elementBytes() > 16 ? t : m, t))),
        broken(
            Rule.RESULT,
            "takes the scratch that it has for what it declared",
            Flawed.withScratch(
                1, (s, f, m, t) -> flip(s, f, Math.min(t, m + s.scratchSize() - 1), t))),
        broken(
            Rule.TERMINATION,
            "sizes a block in bytes, which holds no wide record",
            Flawed.of((s, f, m, t) -> flip(s, f, m + 0 * (m / (4096 / s.elementBytes())), t))),
        broken(
            Rule.RESULT,
            "takes the sequence's end for the range's",
            Flawed.of((s, f, m, t) -> flip(s, f, f == 0 && t < s.length() ? t : m, t))),
        broken(Rule.RESULT, "misplaces two elements past 8 MiB", misplacingPast(8 << 20, true)),
        broken(Rule.RESULT, "does so past 3 million elements", misplacingPast(3_000_000, false)),
        broken(Rule.RESULT, "does so past 600 million", misplacingPast(600_000_000, false)),
        broken(
            Rule.MOVES,
            "overflows its bound past 700 million",
            Flawed.withBound((l, r) -> (int) (3 * (l + r)))),
        broken(
            Rule.MEMORY,
            "marks what it has visited",
            Flawed.of(
                (s, f, m, t) -> {
                  BitSet seen = new BitSet((int) Math.min(1 << 30, t - f));
                  flip(s, f, m + seen.cardinality(), t);
                })));
  }

  /** At a place that no loop starts or ends at, so that only a check of every element sees it. */
  private static Flawed misplacingPast(long limit, boolean inBytes) {
    return Flawed.of(
        (s, f, m, t) -> {
          s.reverse(f, m);
          s.reverse(m, t);
          boolean past = (t - f) * (inBytes ? s.elementBytes() : 1) > limit && t - f > 100;
          s.reverse(f, t);
          if (past) {
            s.move(f + 77, f + 78);
          }
        });
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plugins")
  void failsItsRuleAndNoOther(String flaw, Rule rule, RotationAlgorithm plugin) {
    failsOnly(rule, check(plugin));
  }

  @Test
  void singleStepsAreFollowedPastWhatIsStored() {
    Flawed keepsAMiddlePair =
        Flawed.of(
            (s, f, m, t) -> {
              if (t - f <= 1 << 21) {
                flip(s, f, m, t);
                return;
              }
              for (long[] part : new long[][] {{f, m}, {m, t}, {f, t}}) {
                for (long i = part[0], j = part[1] - 1; i + 1 < j; i++, j--) {
                  s.swap(i, j);
                }
              }
            });
    Depth labelsEndSooner = new Depth(1 << 22, 1 << 20, 10_000, 8);
    assertThat(
            failsOnly(
                Rule.RESULT,
                check(keepsAMiddlePair, Map.of(), labelsEndSooner, Conformance.PATIENCE)))
        .contains("another element");
  }

  @Test
  void aBufferOfAFixedSizeIsAllowedFromAnyLength() {
    Flawed buffered =
        Flawed.of(
            (s, f, m, t) -> {
              long[] buffer = new long[t - f < 1 << 19 ? 1 : (int) Math.min(1 << 20, t - f)];
              flip(s, f, m + buffer[0], t);
            });
    assertThat(brokenBesidesDiscovery(check(buffered))).isEmpty();
  }
}
