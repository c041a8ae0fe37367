package dev.rotakit.gate.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Entrant;
import dev.rotakit.gate.plan.Limits;
import dev.rotakit.gate.plan.Match;
import dev.rotakit.gate.plan.Split;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The judging of paired forks, on simulated noise. */
class MatchJudgeTest {
  private static final Cell CELL = new Cell("a", ElementType.INT, 400, Split.UNIFORM);
  private static final Match MATCH = against(false);

  private static Match against(boolean acceptMoves) {
    return Match.againstBaseline(CELL, Build.BUILT_IN, Build.BUILT_IN, 0.10, acceptMoves);
  }

  private static PairedFork fork(double ratio) {
    return new PairedFork(List.of(100 * ratio), List.of(100.0), List.of(0.0), 2, 2, false);
  }

  /** Follows the gate: look, and go on while undecided. */
  private static long count(Verdict wanted, double ratio, double noise, int family, int runs) {
    Random random = new Random(1);
    return IntStream.range(0, runs)
        .filter(
            run -> {
              List<PairedFork> forks = new ArrayList<>();
              Verdict verdict = Verdict.INCONCLUSIVE;
              for (int look : Intervals.LOOKS) {
                while (verdict == Verdict.INCONCLUSIVE && forks.size() < look) {
                  forks.add(fork(ratio * Math.exp(noise * random.nextGaussian())));
                }
                verdict = MatchJudge.judge(MATCH, forks, family).get(0).verdict();
              }
              return verdict == wanted;
            })
        .count();
  }

  @Test
  void identicalCodePassesThroughTenPercentNoise() {
    assertThat(count(Verdict.REGRESSED, 1, 0.10, 1, 300)).isZero();
    assertThat(count(Verdict.UNCHANGED, 1, 0.10, 1, 300)).isGreaterThanOrEqualTo(285);
  }

  @Test
  void aQuarterSlowerIsCaughtAndAQuarterFasterIsSeen() {
    assertThat(count(Verdict.REGRESSED, 1.25, 0.10, 20, 300)).isGreaterThanOrEqualTo(285);
    assertThat(count(Verdict.IMPROVED, 0.75, 0.02, 20, 100)).isEqualTo(100);
  }

  @Test
  void onTheLimitTheRiskHoldsOverAllLooksAndCells() {
    assertThat(count(Verdict.REGRESSED, 1.1, 0.05, 1, 1000)).isBetween(10L, 50L);
    assertThat(count(Verdict.REGRESSED, 1.1, 0.05, 10, 1000)).isLessThanOrEqualTo(9);
    assertThat(count(Verdict.UNCHANGED, 1.1, 0.05, 10, 1000)).isBetween(10L, 50L);
  }

  @Test
  void onlyWholeLooksCount() {
    assertThat(Intervals.paired(List.of(2.0, 2.0, 2.0), 1).asChange(1.1))
        .isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(Intervals.paired(List.of(1.0, 4.0), 1).value()).isCloseTo(2, within(1e-12));
    assertThat(Intervals.paired(List.of(1.0, 1.1, 1.0, 1.1, 9.0), 1))
        .isEqualTo(Intervals.paired(List.of(1.0, 1.1, 1.0, 1.1), 1));
  }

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
  void aBurstInOneIterationDoesNotMoveAFork() {
    assertThat(
            new PairedFork(List.of(2.0, 90.0, 4.0), List.of(1.0, 1.0, 2.0), List.of(), 0, 0, false)
                .ratio())
        .isEqualTo(2);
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
        MatchJudge.judge(
                against(accept),
                List.of(new PairedFork(List.of(1.0), List.of(1.0), List.of(0.0), moves, 2, true)),
                1)
            .get(1);
    assertThat(finding.verdict()).isEqualTo(verdict);
    assertThat(finding.note()).startsWith(note);
  }

  @ParameterizedTest
  @CsvSource({"1,WITHIN_BUDGET", "0.99,REGRESSED"})
  void budgetsMayBeMetExactly(double scale, Verdict verdict) {
    Limits limits =
        new Limits(
            OptionalDouble.of(scale), OptionalDouble.of(2 * scale), OptionalDouble.of(64 * scale));
    Match match =
        new Match(
            CELL, Build.BUILT_IN, new Entrant("guava", Build.BUILT_IN), limits, Match.Kind.BUDGET);
    PairedFork fork = new PairedFork(List.of(5.0), List.of(5.0), List.of(64.2), 2, 0, false);
    assertThat(MatchJudge.judge(match, Collections.nCopies(4, fork), 1))
        .hasSize(3)
        .allMatch(finding -> finding.verdict() == verdict);
  }

  @Test
  void shardsKeepTheirPolicyOnlyIfTheyAgree() {
    Judgement lenient =
        new Judgement(
            List.of(Finding.note("a", "", Verdict.INCONCLUSIVE, "")),
            List.of("w"),
            Judgement.Outcome.PASSED);
    Judgement strict =
        new Judgement(
            List.of(Finding.note("b", "", Verdict.UNCHANGED, "")),
            List.of("w"),
            Judgement.Outcome.FAILED);
    assertThat(Judgement.merge(List.of(lenient, lenient)).outcome())
        .isEqualTo(Judgement.Outcome.PASSED);
    assertThat(Judgement.merge(List.of(strict, lenient)).outcome())
        .isEqualTo(Judgement.Outcome.INCONCLUSIVE);
    assertThat(Judgement.merge(List.of(strict, lenient)).warnings()).containsExactly("w");
  }
}
