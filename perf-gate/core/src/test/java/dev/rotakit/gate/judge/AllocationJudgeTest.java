package dev.rotakit.gate.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.statistics.SequentialTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllocationJudgeTest {
  private static Timing allocating(double bytes) {
    return new Timing(List.of(1.0), List.of(bytes), 1, 1, 1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 16, 10, 0, REGRESSED",
    "100, 120, 8, 0, REGRESSED",
    "100, 120, 6, 0, INCONCLUSIVE",
    "100, 120, 3, 0, UNCHANGED",
    "0, 1000, 3, 0, INCONCLUSIVE",
    "100, 110, 10, 0, UNCHANGED",
    "0, 3, 10, 0, UNCHANGED",
    "0, 500, 10, 2048, UNCHANGED",
    "120, 100, 10, 0, IMPROVED"
  })
  void threeForksInFourMustBePastTheLimitAndTheNoise(
      double before, double after, int ofTen, double noise, Verdict verdict) {
    List<PairedSample> forks =
        IntStream.range(0, 10)
            .mapToObj(
                fork ->
                    new PairedSample(allocating(fork < ofTen ? after : before), allocating(before)))
            .toList();
    assertThat(
            new AllocationJudge(
                    forks, 1.1, AllocationJudge.STRAY_BYTES + noise, new SequentialTest(1))
                .verdict())
        .isEqualTo(verdict);
  }
}
