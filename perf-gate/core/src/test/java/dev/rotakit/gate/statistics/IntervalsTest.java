package dev.rotakit.gate.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntervalsTest {
  private static Sample forks(double cost, double error, int count) {
    return new Sample(cost, cost, error, count, Sample.Basis.FORKS, cost, cost);
  }

  @Test
  void theIntervalIsWelchsWhateverTheCounts() {
    // Errors of 0.03 and 0.04 on 3 and 9 values give 0.05 with 8.62 degrees of freedom: t = 1.842.
    Estimate estimate = TTest.unpaired(forks(1, 0.03, 3), forks(2, 0.04, 9), 1);
    assertThat(estimate.high()).isCloseTo(2 * Math.exp(1.842 * 0.05), within(2e-4));
    assertThat(TTest.unpaired(forks(1, 0.03, 3), forks(2, 0.04, 3), 5).low())
        .as("3.71 degrees and not the 4 of equal variances, one-sided 1%")
        .isCloseTo(2 * Math.exp(-3.917 * 0.05), within(1e-3));
  }

  @Test
  void aMediansBoundsAreTheOrderStatisticsOfTheSignTest() {
    double[] twenty = IntStream.rangeClosed(1, 20).asDoubleStream().toArray();
    // Of 20 fair coins, at most 5 come up heads with a chance of 2.07%, and at most 6 with 5.77%.
    assertThat(SignTest.of(twenty, 0.025)).isEqualTo(new Estimate(10.5, 6, 15));
    assertThat(SignTest.of(new double[] {3, 1, 2, 4, 5}, 0.025)).isEqualTo(Estimate.bare(3));
  }
}
