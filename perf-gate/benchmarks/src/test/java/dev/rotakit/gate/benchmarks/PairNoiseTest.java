package dev.rotakit.gate.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import dev.rotakit.gate.judge.PairedSample;
import dev.rotakit.gate.results.Timing;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairNoiseTest {
  private final Random random = new Random(1);

  private Timing fork(double betweenForks, double betweenIterations) {
    double level = Math.exp(betweenForks * random.nextGaussian());
    List<Double> nanos =
        Stream.generate(() -> level * Math.exp(betweenIterations * random.nextGaussian()))
            .limit(20)
            .toList();
    return new Timing(nanos, List.of(), 1, 1, 1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.2, 90, 100", "0.2, 0.05, 0, 5"})
  void forksGrowOnlyWhereTheNoiseIsWithinThem(
      double betweenForks, double betweenIterations, long fewest, long most) {
    Stream<PairedSample> pairs =
        Stream.generate(
            () ->
                new PairedSample(
                    fork(betweenForks, betweenIterations), fork(betweenForks, betweenIterations)));
    long grown =
        Lists.partition(pairs.limit(1000).toList(), 10).stream()
            .filter(PairNoise::fallsWithLongerForks)
            .count();
    assertThat(grown).isBetween(fewest, most);
  }
}
