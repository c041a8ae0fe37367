package dev.rotakit.gate.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntervalsTest {
  @Test
  void unequalSamplesGetWelchsInterval() {
    // Errors of 0.03 and 0.04 on 3 and 9 values give 0.05 with 8.62 degrees of freedom: t = 1.842.
    Estimate estimate =
        Intervals.unpaired(
            new Sample(1, 0.03, 3, Sample.Basis.FORKS),
            new Sample(2, 0.04, 9, Sample.Basis.FORKS),
            1);
    assertThat(estimate.high()).isCloseTo(2 * Math.exp(1.842 * 0.05), within(2e-4));
    assertThat(
            Intervals.unpaired(
                    new Sample(1, 0.03, 3, Sample.Basis.FORKS),
                    new Sample(2, 0.04, 3, Sample.Basis.FORKS),
                    5)
                .low())
        .as("Student, 4 degrees, one-sided 1%")
        .isCloseTo(2 * Math.exp(-3.747 * 0.05), within(2e-4));
  }

  @Test
  void aMediansBoundsAreTheOrderStatisticsOfTheSignTest() {
    double[] twenty = IntStream.rangeClosed(1, 20).asDoubleStream().toArray();
    // Of 20 fair coins, at most 5 come up heads with a chance of 2.07%, and at most 6 with 5.77%.
    assertThat(Medians.of(twenty, 0.025)).isEqualTo(new Estimate(10.5, 6, 15));
    assertThat(Medians.of(new double[] {3, 1, 2, 4, 5}, 0.025)).isEqualTo(Estimate.bare(3));
  }
}
