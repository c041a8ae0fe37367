package dev.rotakit.gate.rotations.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.PairedSample;
import dev.rotakit.gate.judge.TimeJudge;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.driver.ExactCosts;
import dev.rotakit.gate.rotations.driver.ExactCosts.Probe;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.plan.GatedCell;
import dev.rotakit.gate.rotations.plan.Limits;
import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.statistics.SequentialTest;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The judging of moves, scratch and allocation. */
class CostJudgeTest {
  private static final Cell CELL = new Cell("a", ElementType.INT, 400, Split.UNIFORM);
  private static final SequentialTest TEST = new SequentialTest(1);

  private static GatedCell against(boolean accept) {
    return GatedCell.againstBaseline(CELL, Build.BUILT_IN, Build.BUILT_IN, 0.10, accept);
  }

  private static PairedSample allocating(double candidate, double baseline) {
    return new PairedSample(
        new Timing(List.of(5.0), List.of(candidate), 1, 5, 5, 0, 0),
        new Timing(List.of(5.0), List.of(baseline), 1, 5, 5, 0, 0));
  }

  private static ExactCosts moves(double perElement) {
    return new ExactCosts(perElement, true, List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "2.01,false,REGRESSED,1 more per rotation; if intended",
    "2.01,true,ACCEPTED,1 more per rotation; portable",
    "2,false,UNCHANGED,portable",
    "1.99,false,IMPROVED,portable"
  })
  void anyRiseInMovesFailsUnlessAccepted(
      double moves, boolean accept, Verdict verdict, String note) {
    Finding finding =
        CostJudge.judge(
                against(accept), moves(moves), moves(2), List.of(allocating(0, 0)), TEST, false)
            .get(0);
    assertThat(finding.verdict()).isEqualTo(verdict);
    assertThat(finding.note()).startsWith(note);
  }

  @ParameterizedTest
  @CsvSource({
    "164,10,false,REGRESSED",
    "164,10,true,ACCEPTED",
    "148,10,false,UNCHANGED",
    "9000,5,false,INCONCLUSIVE",
    "500,1,false,UNCHANGED",
    "0,10,false,IMPROVED"
  })
  void allocationMayRiseByWhatEscapesOrInSomeForks(
      double bytes, int inForks, boolean accept, Verdict verdict) {
    List<PairedSample> forks =
        IntStream.range(0, 10).mapToObj(i -> allocating(i < inForks ? bytes : 100, 100)).toList();
    assertThat(
            CostJudge.judge(against(accept), moves(2), moves(2), forks, TEST, false)
                .get(1)
                .verdict())
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "101,8,0,'',moves on hard splits",
    "100,9,0,'',scratch bytes",
    "NaN,8,1e6,'',bytes allocated on hard splits",
    "NaN,8,Infinity,'',bytes allocated on hard splits",
    "NaN,8,0,overflow,moves on hard splits",
    "NaN,8,5000,'',"
  })
  void aRiseOnOneProbeIsNamedThoughOthersFall(
      double moves, long scratch, double allocated, String failure, String metric) {
    List<Probe> before =
        List.of(new Probe(4, 50, 1, 100, 8, 0, 99, ""), new Probe(4, 50, 25, 900, 99, 0, 9, ""));
    List<Probe> now =
        List.of(
            new Probe(4, 50, 1, moves, scratch, allocated, 99, failure),
            new Probe(4, 50, 25, 500, 50, 0, 9, ""));
    assertThat(ProbeJudge.judge(against(false), now, before))
        .filteredOn(finding -> finding.verdict() != Verdict.UNCHANGED)
        .filteredOn(finding -> finding.verdict() != Verdict.IMPROVED)
        .map(finding -> finding.name() + ": " + finding.measure())
        .isEqualTo(metric == null ? List.of() : List.of("a 4-byte n=50 k=1: " + metric));
  }

  @ParameterizedTest
  @CsvSource({"1,WITHIN_BUDGET", "0.99,REGRESSED"})
  void budgetsMayBeMetExactly(double scale, Verdict verdict) {
    Limits limits =
        new Limits(
            OptionalDouble.of(scale), OptionalDouble.of(2 * scale), OptionalDouble.of(64 * scale));
    GatedCell gated =
        new GatedCell(
            new Side(CELL, Build.BUILT_IN, false),
            new Side(CELL.with("guava"), Build.BUILT_IN, false),
            limits,
            false);
    List<PairedSample> forks = Collections.nCopies(10, allocating(64.2, 0));
    assertThat(CostJudge.judge(gated, moves(2), moves(Double.NaN), forks, TEST, false))
        .hasSize(2)
        .allMatch(finding -> finding.verdict() == verdict);
    assertThat(new TimeJudge(gated, forks, new SequentialTest(1)).finding().verdict())
        .isEqualTo(verdict);
  }
}
