package dev.rotakit.plugins;

import static dev.rotakit.plugins.BlockCycleCost.curve;
import static dev.rotakit.plugins.BlockCycleCost.moves;
import static dev.rotakit.plugins.BlockCycleCost.mu;
import static dev.rotakit.plugins.BlockCycleCost.overShifts;
import static dev.rotakit.plugins.BlockCycleCost.remainderSum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rotakit.Moves;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One test for each statement of Blomer and Bux. */
class BlockCycleCostTest {
  private static final RotationAlgorithm UNBUFFERED =
      RotationAlgorithms.named("block-cycle:buffer=1");

  @Property(seed = "1")
  void scratchMovesAreTwiceTheRemainderSum(
      @ForAll @IntRange(min = 1, max = 9999) int left,
      @ForAll @IntRange(min = 1, max = 9999) int right) {
    long n = (long) left + right;
    long g = Euclid.gcd(left, right);
    long sum = remainderSum(n, Math.min(left, right));
    Moves counted = Moves.count(UNBUFFERED, n, left);
    assertThat(counted.total()).isEqualTo(2 * sum + n - g).isEqualTo(moves(n, left, 1));
    // Equal parts are one swapRanges, whose temporary is not the algorithm's scratch.
    long swapped = left == right && left > 1 ? left : 0;
    assertThat(counted.toScratch()).isEqualTo(counted.fromScratch()).isEqualTo(sum - swapped);
  }

  @Test
  void fibonacciNumbersAreTheWorstCase() {
    assertThat(moves(21, 8, 1)).isEqualTo(58);
    for (long k = 2, next = 3; next < 1L << 60; next += k, k = next - k) {
      assertThat(moves(k + next, k, 1)).isEqualTo(3 * (k + next) - 5);
    }
    assertThat(overShifts(6765, 1).worstShift()).isEqualTo(2584);
    assertThat(overShifts(6765, 1).max()).isEqualTo((3 * 6765 - 5) / 6765.0);
  }

  @Property(seed = "2")
  void muBoundsTheCountFallsWithTheBufferAndScales(
      @ForAll @IntRange(min = 1, max = 9999) int k,
      @ForAll @IntRange(max = 9999) int rest,
      @ForAll @IntRange(min = 1, max = 99) int b) {
    int n = k + rest;
    double cost = mu(n, k, b);
    assertThat(cost)
        .isBetween((double) moves(n, k, b), 3.0 * n)
        .isGreaterThanOrEqualTo(mu(n, k, b + 7));
    assertThat(mu(0.37 * n, 0.37 * k, 0.37 * b)).isCloseTo(0.37 * cost, within(1e-6));
  }

  @Property(seed = "3")
  void theCurveGivesTheExactCount(
      @ForAll @IntRange(min = 1, max = 99_999) int k,
      @ForAll @IntRange(min = 1, max = 99_999) int rest) {
    int n = k + rest;
    assertThat(n * curve((double) k / n) - Euclid.gcd(n, k))
        .isCloseTo((double) moves(n, k, 1), within(1e-3));
  }

  @Property(seed = "4")
  void theCurveIsSymmetricRecursiveAndSelfSimilar(
      @ForAll @DoubleRange(min = 0.0001, max = 0.4999) @Scale(4) double x) {
    assertThat(curve(1 - x)).isCloseTo(curve(x), within(1e-6));
    assertThat(5 * x - 5 + (4 - 3 * x) * curve((1 - x) / (4 - 3 * x)))
        .isCloseTo(curve(x), within(1e-6));
    double fraction = 1 / x - Math.floor(1 / x + 1e-9);
    double psi = curve(Math.max(0, fraction) / (1 + fraction)) - 1;
    assertThat(1 + 2 * x + x * (1 + fraction) * psi).isCloseTo(curve(x), within(1e-6));
  }

  @Test
  void theCurvePeaksAtTheGoldenRatio() {
    assertThat(curve((3 - Math.sqrt(5)) / 2)).isCloseTo(3, within(1e-6));
    assertThat(curve(0)).isEqualTo(1);
    assertThat(
            IntStream.rangeClosed(0, 9973).mapToDouble(k -> curve(k / 9973.0)).max().orElseThrow())
        .isLessThan(3);
  }

  @Test
  void bothSeriesGiveTheConstantToSixDigits() {
    assertThat(BlockCycleCost.constantFromCoprimePairs()).isCloseTo(0.211394, within(5e-7));
    assertThat(BlockCycleCost.constantFromAllPairs()).isCloseTo(0.211394, within(5e-7));
    assertThat(BlockCycleCost.limit()).isCloseTo(1.845576, within(5e-7));
  }

  @Test
  void theMeanApproachesTheLimitLikeASquareRoot() {
    double limit = BlockCycleCost.limit();
    double previous = Double.MAX_VALUE;
    for (long n : new long[] {101, 10_007, 1_000_003}) {
      double error = Math.abs(overShifts(n, 1).mean() - limit);
      assertThat(error).isLessThan(previous / 5).isLessThan(1 / Math.sqrt((double) n));
      previous = error;
    }
    BlockCycleCost.Spread spread = overShifts(1_000_003, 1);
    assertThat(spread.mean()).isCloseTo(1.845570, within(5e-7));
    assertThat(spread.standardDeviation()).isCloseTo(0.4952, within(5e-5));
    assertThat(spread.sampled()).isFalse();
  }

  @Test
  void aHugeLengthIsSampled() {
    BlockCycleCost.Spread spread = overShifts(1L << 40, 1);
    assertThat(spread.sampled()).isTrue();
    assertThat(spread.mean()).isCloseTo(1.8456, within(2e-3));
  }

  @ParameterizedTest
  @CsvSource({"0,1.846", "0.1,1.724", "0.2,1.604", "0.3,1.480", "0.5,1.250"})
  void aBufferLowersTheMean(double share, double mean) {
    assertThat(BlockCycleCost.expectedCost(share)).isCloseTo(mean, within(6e-4));
  }

  @Test
  void theMeanRemainderSum() {
    long n = 1_000_003;
    double mean =
        LongStream.rangeClosed(1, n).map(k -> remainderSum(n, k)).average().orElseThrow() / n;
    assertThat(mean)
        .isCloseTo(0.79779, within(1e-5))
        .isCloseTo(3.0 / 8 + 2 * BlockCycleCost.constantFromAllPairs(), within(1e-5));
  }

  @Test
  void nonsenseIsRefused() {
    List<Runnable> calls =
        List.of(
            () -> moves(5, 6, 1),
            () -> moves(5, -1, 1),
            () -> moves(5, 2, 0),
            () -> moves(Long.MAX_VALUE, 2, 1),
            () -> remainderSum(5, 6),
            () -> curve(1.1),
            () -> curve(Double.NaN),
            () -> mu(1, 0.5, -1),
            () -> overShifts(0, 1));
    calls.forEach(
        call -> assertThatThrownBy(call::run).isInstanceOf(IllegalArgumentException.class));
  }
}
