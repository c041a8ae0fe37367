package dev.rotakit.gate.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rotakit.gate.judge.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordedTurnsTest {
  /** The ratios are those that the benchmarks of {@code Uneven} are built to have. */
  @ParameterizedTest
  @CsvSource({
    "lumps-by-calls, lumpsByCalls, REGRESSED, 1.5",
    "lumps-by-clock, lumpsByClock, REGRESSED, 1.5",
    "chunks, chunks:gc.alloc.rate.norm, REGRESSED, 2",
    "grows-in-an-iteration, growsInAnIteration, REGRESSED, 1.5",
    "grows-for-good, growsForGood, REGRESSED, 1.5",
    "writes, writes, REGRESSED, 1.55",
    "batches, batches, IMPROVED, 0.5",
    "batches, batches:gc.alloc.rate.norm, UNCHANGED, 1",
    "polls, polls:successes, REGRESSED, 1.5"
  })
  void recordedTurnsGiveTheRightRatio(
      String recording, String figure, Verdict verdict, double ratio) {
    assertThat(RecordedForks.read(recording).playBack())
        .filteredOn(finding -> finding.name().endsWith("Uneven." + figure + " (avgt)"))
        .singleElement()
        .satisfies(finding -> assertThat(finding.verdict()).isEqualTo(verdict))
        .satisfies(
            finding ->
                assertThat(finding.estimate().value()).isCloseTo(ratio, withinPercentage(12)));
  }
}
