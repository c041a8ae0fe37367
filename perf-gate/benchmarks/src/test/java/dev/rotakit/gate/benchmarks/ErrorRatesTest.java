package dev.rotakit.gate.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.rotakit.gate.Slow;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Verdict;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of simulated error rates in docs/benchmarks-reference.md. */
@Slow
class ErrorRatesTest {
  private static final List<Double> SLOWDOWNS = List.of(1.05, 1.12, 1.15, 1.25);

  /** Each cell is the runs that failed, and those that were inconclusive. */
  @ParameterizedTest
  @CsvSource({
    "computing allocating memory-bound, 600, 60, 0/0 0/0 60/0 60/0 60/0",
    "loaded, 200, 20, 0/0 0/0 20/0 20/0 20/0",
    "threaded, 100, 20, 0/0 0/1 20/0 20/0 20/0",
    "sampled, 100, 20, 0/69 0/17 1/19 1/19 11/9"
  })
  void theManualIsTrue(String recordings, int harmlessRuns, int otherRuns, String cells) {
    List<RecordedNoise> noises =
        Splitter.on(' ').splitToStream(recordings).map(RecordedNoise::read).toList();
    assertThat(
            Stream.concat(
                    Stream.of(cell(noises, 1, harmlessRuns)),
                    SLOWDOWNS.stream().map(ratio -> cell(noises, ratio, otherRuns)))
                .collect(Collectors.joining(" ")))
        .isEqualTo(cells);
  }

  private static String cell(List<RecordedNoise> noises, double ratio, int runs) {
    List<Verdict> verdicts =
        IntStream.range(0, runs)
            .parallel()
            .mapToObj(seed -> oneOfEight(noises.get(seed % noises.size()), ratio, seed))
            .toList();
    return Collections.frequency(verdicts, Verdict.REGRESSED)
        + "/"
        + Collections.frequency(verdicts, Verdict.INCONCLUSIVE);
  }

  private static Verdict oneOfEight(RecordedNoise noise, double ratio, int seed) {
    return new SimulatedForks(new Both<>(Code::new, Code.working(code -> ratio)), noise, seed, "")
        .gate(SimulatedForks.sides(1, false, List.of()), 8).stream()
            .map(Finding::verdict)
            .min(Comparator.naturalOrder())
            .orElseThrow();
  }
}
