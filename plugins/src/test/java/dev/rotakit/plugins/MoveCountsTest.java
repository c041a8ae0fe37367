package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.Moves;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.Rotator;
import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The closed form of each algorithm against the moves that its code makes. */
class MoveCountsTest {
  record Split(long n, long k) {
    long g() {
      return BigInteger.valueOf(n).gcd(BigInteger.valueOf(k)).longValue();
    }

    long shorter() {
      return Math.min(k, n - k);
    }

    long longer() {
      return n - shorter();
    }

    long moves(String spec) {
      return Moves.count(RotationAlgorithms.named(spec), n, k).total();
    }

    long reversals() {
      return 3 * (k / 2 + (n - k) / 2 + n / 2);
    }

    long trinity() {
      return 5 * (shorter() / 2)
          + 4 * (longer() / 2 - shorter() / 2)
          + 3 * ((n - 2 * (longer() / 2)) / 2);
    }
  }

  @Provide
  Arbitrary<Split> splits() {
    Arbitrary<Long> part =
        Arbitraries.oneOf(
            Arbitraries.longs().between(1, 20),
            Arbitraries.longs().between(250, 262),
            Arbitraries.longs().between(1, 20_000));
    return Combinators.combine(part, part).as((left, right) -> new Split(left + right, left));
  }

  @Property(seed = "1")
  void cycleFollowers(@ForAll("splits") Split x) {
    assertThat(x.moves("dolphin")).isEqualTo(x.n + x.g());
    assertThat(x.moves("jdk-collections")).isEqualTo(2 * x.n + x.g());
  }

  @Property(seed = "2")
  void blockSwappers(@ForAll("splits") Split x) {
    assertThat(x.moves("gries-mills"))
        .isEqualTo(x.moves("block-swap"))
        .isEqualTo(3 * (x.n - x.g()));
  }

  @Property(seed = "3")
  void reversals(@ForAll("splits") Split x) {
    assertThat(x.moves("triple-reverse")).isEqualTo(x.reversals());
    assertThat(x.moves("trinity")).isEqualTo(x.trinity());
  }

  @Property(seed = "4")
  void bufferedSteps(@ForAll("splits") Split x) {
    long step = x.n + x.shorter();
    assertThat(x.moves("jdk-arraycopy")).isEqualTo(step);
    assertThat(x.moves("buffered-trinity")).isEqualTo(x.shorter() <= 256 ? step : x.trinity());
    assertThat(x.moves("buffered-triple-reverse:buffer=10"))
        .isEqualTo(x.shorter() <= 10 ? step : x.reversals());
  }

  @Property(seed = "5")
  void blend(@ForAll("splits") Split x) {
    long rest = x.n % x.k;
    long cycled = (x.n / x.k + 1) * x.k + (rest == 0 ? 0 : new Split(x.k + rest, x.k).reversals());
    assertThat(x.moves("blend")).isEqualTo(2 * x.k <= x.n ? cycled : x.reversals());
  }

  @Property(seed = "6")
  void blockCycleWhateverTheBatch(
      @ForAll("splits") Split x,
      @ForAll @IntRange(min = 1, max = 300) int buffer,
      @ForAll @IntRange(min = 1, max = 300) int batch) {
    assertThat(x.moves("block-cycle:buffer=" + buffer + ":batch=" + batch))
        .isEqualTo(BlockCycleCost.moves(x.n, x.k, buffer));
  }

  @Property(seed = "7")
  void tower(@ForAll("splits") Split x, @ForAll @IntRange(min = 1, max = 300) int block) {
    long larger = x.longer();
    long smaller = x.shorter();
    long base = smaller;
    while (smaller > block) {
      long remainder = larger % smaller;
      larger = smaller;
      smaller = remainder;
      base = larger + smaller;
    }
    assertThat(x.moves("tower:block=" + block))
        .isEqualTo(x.n + base)
        .isLessThanOrEqualTo((3 * x.n + block) / 2);
  }

  /** The TCK catches a bound that is too low; this catches one that promises too little. */
  @ParameterizedTest
  @CsvSource({
    "dolphin,130",
    "trinity,200",
    "block-cycle,270",
    "tower,152",
    "auto,152",
    "jdk-arraycopy,270",
    "buffered-trinity,200"
  })
  void declaredBoundsAreThePublishedOnes(String name, long bound) {
    assertThat(RotationAlgorithms.named(name).maxMoves(30, 70, 8)).isEqualTo(bound);
  }

  @Test
  void noIndexOverflowsPastTwoToTheThirty() {
    Split x = new Split((1L << 30) + 1, 1L << 30);
    assertThat(x.moves("block-cycle"))
        .isEqualTo(x.moves("auto"))
        .isEqualTo(x.moves("tower"))
        .isEqualTo(x.n + 1);
    assertThat(x.moves("jdk-collections")).isEqualTo(x.reversals());
  }

  @Test
  void autoIsPreferredAndItsScratchIsBounded() {
    RotationAlgorithm auto = Rotator.preferred().algorithm();
    assertThat(auto.name()).isEqualTo("auto");
    for (int width : new int[] {1, 2, 4, 8, 16, 4096}) {
      for (long part = 1; part < 1L << 60; part += 1 + part / 3) {
        assertThat((long) auto.scratchSize(part, part + 1, width) * width)
            .isBetween(0L, 256L * 1024);
      }
    }
  }
}
