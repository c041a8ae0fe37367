package dev.rotakit.gate.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.statistics.Estimate;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTableTest {
  private static final String LONG_NAME =
      "com.example.project.benchmarks." + "Long".repeat(20) + ".parse size=1000 (avgt)";

  private static Finding time(String name, String control, Verdict verdict, double ratio) {
    return new Finding(
        name,
        Measure.TIME.over(control),
        verdict,
        new Estimate(ratio, 0.987 * ratio, 1.012 * ratio),
        1.1,
        "a note that goes on ".repeat(8) + "to its end",
        new Scores(12_345, 12_345 * ratio, "ns"),
        false,
        List.of());
  }

  private static String printed(List<Finding> findings) {
    return new Summary(new Judgement(findings, List.of(), Judgement.Outcome.INCONCLUSIVE)).text();
  }

  @ParameterizedTest
  @CsvSource({
    "parallel:threads=2 long 64MiB, collections-rotate, WITHIN_BUDGET",
    "buffered-triple-reverse long 64KiB near-half, baseline, UNCHANGED"
  })
  void aPassFitsOneScreenWithItsNamesWhole(String name, String control, Verdict verdict) {
    String text = printed(Collections.nCopies(76, time(name, control, verdict, 0.08149)));
    assertThat(text.lines()).hasSizeLessThan(22).allMatch(line -> line.length() <= 100);
    assertThat(text).contains(name, "0.08149", "1.1");
  }

  @Test
  void aFailureFitsTooAndLosesNothing() {
    String text =
        printed(
            List.of(
                time(LONG_NAME, "baseline", Verdict.REGRESSED, 2),
                time(LONG_NAME, "baseline", Verdict.UNCHANGED, 1)));
    assertThat(text.lines().filter(line -> line.length() > 100))
        .containsExactly("    " + LONG_NAME.split(" ", -1)[0]);
    assertThat(text.replaceAll("\\s+", " "))
        .contains(
            LONG_NAME, "baseline 12.35 us, candidate 24.69 us", "1.974 to 2.024", "to its end");
  }

  @Test
  void aBudgetIsNotHeadedAsABaseline() {
    assertThat(printed(List.of(time("a", "guava", Verdict.WITHIN_BUDGET, 1))))
        .containsPattern("reference +measured");
    assertThat(printed(List.of(time("a", "baseline", Verdict.UNCHANGED, 1))))
        .containsPattern("baseline +candidate");
  }

  @Test
  void anIntervalHasNoRunOfZeros() {
    assertThat(Summary.interval(new Estimate(1, 1.23e-13, 4.56e14)))
        .isEqualTo("1.2e-13 to 4.6e+14");
  }
}
