package dev.rotakit.gate.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Named;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.statistics.Estimate;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TerminalTableTest {
  private static final String LONG_NAME =
      "com.example.project.benchmarks." + "Long".repeat(20) + ".parse size=1000 (avgt)";

  private static Finding time(String name, String control, Verdict verdict, double ratio) {
    return new Finding(
        Named.subject(name),
        Measure.TIME.over(control),
        verdict,
        new Estimate(ratio, 0.987 * ratio, 1.012 * ratio),
        1.1,
        "a note that goes on ".repeat(8) + "to its end",
        new Scores(12_345, 12_345 * ratio, Unit.NANOS),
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
        .allMatch(line -> line.endsWith("Long.parse"));
    assertThat(text.replaceAll("\\s+", " "))
        .contains(
            "Long".repeat(20) + ".parse size=1000 (avgt)",
            "baseline 12.35 us, candidate 24.69 us",
            "1.974 to 2.024",
            "to its end");
  }

  @ParameterizedTest
  @EnumSource(names = {"REGRESSED", "UNCHANGED"})
  void parametersAreFoldedAndTheIntervalStays(Verdict verdict) {
    String name =
        "org.maps.MapBenchmark.get impl=NonBlockingHashMap keys=2048 occupancy=512 size=1024 (thrpt)";
    String text = printed(List.of(time(name, "baseline", verdict, 1)));
    assertThat(text.lines()).allMatch(line -> line.length() <= 100);
    assertThat(text)
        .contains("benchmark ", "impl=NonBlockingHashMap", "keys=2048", "size=1024", "(thrpt)")
        .containsPattern("MapBenchmark.get .* 0.987 to 1.012")
        .doesNotContain("...", "cell ");
  }

  @Test
  void packagesStayOnlyWhereTheyTellBenchmarksApart() {
    assertThat(
            printed(
                Stream.of(
                        "com.example.first.B.run",
                        "com.example.second.B.run",
                        "com.example.first.C.run")
                    .map(name -> time(name + " size=1000 (avgt)", "baseline", Verdict.REGRESSED, 2))
                    .toList()))
        .contains("com.example.first.B.run", "com.example.second.B.run", " C.run");
  }

  private static Finding bytes(String method, Verdict verdict, double after) {
    return new Finding(
            Named.subject(method + ":gc.alloc.rate.norm (avgt)"),
            Measure.ALLOCATION_OVER_BASELINE,
            verdict,
            Estimate.bare(after / 372_800),
            1.1,
            "")
        .with(Scores.bytes(372_800, after));
  }

  @Test
  void theFirstLineCountsBenchmarksAndTheSameAllocationIsFoldedAway() {
    Judgement judgement =
        new Judgement(
            List.of(
                time("B.a (avgt)", "baseline", Verdict.UNCHANGED, 1),
                bytes("B.a", Verdict.REGRESSED, 44_940_000),
                time("B.b (avgt)", "baseline", Verdict.UNCHANGED, 1),
                bytes("B.b", Verdict.UNCHANGED, 372_800),
                bytes("B.c", Verdict.UNCHANGED, 372_800)),
            List.of(),
            Judgement.Outcome.INCONCLUSIVE,
            Stream.of("B.c (avgt)", "B.d (avgt)", "B.d:gc.alloc.rate.norm (avgt)")
                .map(Named::subject)
                .toList(),
            List.of(),
            List.of(),
            List.of());
    assertThat(new Summary(judgement).text())
        .startsWith("FAILED: 1 regressed, 2 unchanged; 1 left out")
        .containsOnlyOnce("42.86 MiB")
        .contains("364.1 KiB", "B.c:gc.alloc", "Allocation that did not change is not shown.")
        .doesNotContain("B.b:gc.alloc");
    assertThat(CiFiles.junit(judgement)).contains("B.b:gc.alloc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.B.c (avgt) | a.B.c (avgt)",
        "a.B.c:write:p0.99 a=x (y) b=1:2 (sample, 4 threads) | a.B.c a=x (y) b=1:2 (sample, 4 threads)",
        "a.B.c:gc.alloc.rate.norm (ss) on JDK 17 (x) | a.B.c (ss) on JDK 17 (x)",
        "a.B.c:x z=1 a=2 (avgt) | a.B.c:x z=1 a=2 (avgt)",
        "all benchmarks | all benchmarks"
      })
  void aStoredNameIsKeptAsItIsAndKnowsItsBenchmark(String stored, String benchmark) {
    assertThat(Named.subject(stored).name()).isEqualTo(stored);
    assertThat(Named.subject(stored).whole().name()).isEqualTo(benchmark);
  }

  @Test
  void manyBenchmarksThatWereNotTimedDoNotBuryTheOneThatWas() {
    Stream<Finding> untimed =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    Finding.note(
                        Named.subject("B.m" + i + " (avgt)"),
                        Measure.TIME_OVER_BASELINE,
                        Verdict.UNCHANGED,
                        "why"));
    Finding timed = time("B.timed (avgt)", "baseline", Verdict.UNCHANGED, 1);

    String text = printed(Stream.concat(untimed, Stream.of(timed)).toList());

    assertThat(text).contains("B.timed", "200 not timed", "195 more rows");
    assertThat(text.lines().filter(line -> line.contains("B.m"))).hasSize(5);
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
