package dev.rotakit.gate.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Match;
import dev.rotakit.gate.plan.Split;
import dev.rotakit.gate.results.Lap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The judging of paired forks, on simulated noise. */
class TimeJudgeTest {
  private static final Cell CELL = new Cell("a", ElementType.INT, 400, Split.UNIFORM);
  private static final Match MATCH =
      Match.againstBaseline(CELL, Build.BUILT_IN, Build.BUILT_IN, 0.10, false);

  private static Lap lap(double steady, double stalled) {
    return new Lap(
        List.of(), List.of(), 1, (long) (1e7 * steady), (long) (1e7 * (steady + stalled)));
  }

  private static PairedFork fork(double ratio) {
    return new PairedFork(lap(ratio, 0), lap(1, 0));
  }

  private static Function<Random, PairedFork> noisy(double ratio, double noise) {
    return random -> fork(ratio * Math.exp(noise * random.nextGaussian()));
  }

  /** Each side's code comes out twice as slow in its share of JVMs. */
  private static Function<Random, PairedFork> twiceAsSlowIn(double candidate, double baseline) {
    return random ->
        fork(
            (random.nextDouble() < candidate ? 2.0 : 1)
                / (random.nextDouble() < baseline ? 2 : 1)
                * Math.exp(0.02 * random.nextGaussian()));
  }

  private static Function<Random, PairedFork> stallingIn(double candidate, double baseline) {
    return random ->
        new PairedFork(
            lap(1, random.nextDouble() < candidate ? 5 : 0),
            lap(1, random.nextDouble() < baseline ? 5 : 0));
  }

  /** Follows the gate: look, and go on while undecided. */
  private static long count(
      Verdict wanted, Function<Random, PairedFork> machine, int cells, int runs) {
    Random random = new Random(1);
    return IntStream.range(0, runs)
        .filter(
            run -> {
              List<PairedFork> forks = new ArrayList<>();
              Verdict verdict = Verdict.INCONCLUSIVE;
              for (int look : Looks.FORKS) {
                while (verdict == Verdict.INCONCLUSIVE && forks.size() < look) {
                  forks.add(machine.apply(random));
                }
                verdict = TimeJudge.judge(MATCH, forks, new Looks(cells, 1)).verdict();
              }
              return verdict == wanted;
            })
        .count();
  }

  @Test
  void identicalCodePassesThroughTenPercentNoise() {
    assertThat(count(Verdict.REGRESSED, noisy(1, 0.10), 1, 300)).isZero();
    assertThat(count(Verdict.UNCHANGED, noisy(1, 0.10), 1, 300)).isGreaterThanOrEqualTo(285);
  }

  @Test
  void aQuarterSlowerIsCaughtAndAQuarterFasterIsSeen() {
    assertThat(count(Verdict.REGRESSED, noisy(1.25, 0.10), 76, 300)).isGreaterThanOrEqualTo(285);
    assertThat(count(Verdict.IMPROVED, noisy(0.75, 0.02), 76, 100)).isEqualTo(100);
  }

  @Test
  void onTheLimitTheRiskHoldsOverAllLooksAndCells() {
    assertThat(count(Verdict.REGRESSED, noisy(1.1, 0.05), 1, 1000)).isBetween(10L, 50L);
    assertThat(count(Verdict.REGRESSED, noisy(1.1, 0.05), 10, 1000)).isLessThanOrEqualTo(9);
    assertThat(count(Verdict.UNCHANGED, noisy(1.1, 0.05), 10, 1000)).isBetween(10L, 50L);
  }

  @Test
  void badLuckThatFallsOnEitherSideIsNoRegression() {
    for (var machine : List.of(twiceAsSlowIn(0.125, 0.125), stallingIn(0.125, 0.125))) {
      assertThat(count(Verdict.REGRESSED, machine, 76, 1000)).isZero();
      assertThat(count(Verdict.UNCHANGED, machine, 76, 1000)).isGreaterThanOrEqualTo(995);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.3", "0.5", "0.7"})
  void aSlowdownOrAStallInSomeJvmsIsCaught(double share) {
    for (var machine : List.of(twiceAsSlowIn(share, 0), stallingIn(share, 0))) {
      assertThat(count(Verdict.UNCHANGED, machine, 76, 1000)).isLessThanOrEqualTo(50);
      assertThat(count(Verdict.REGRESSED, machine, 76, 1000)).isGreaterThanOrEqualTo(930);
    }
  }

  @Test
  void onlyWholeLooksCount() {
    Looks looks = new Looks(1, 1);
    assertThat(TimeJudge.judge(MATCH, Collections.nCopies(9, fork(2)), looks).verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
    List<PairedFork> forks = new ArrayList<>(Collections.nCopies(10, fork(1)));
    Finding atTheLook = TimeJudge.judge(MATCH, forks, looks);
    forks.add(fork(9));
    assertThat(TimeJudge.judge(MATCH, forks, looks)).isEqualTo(atTheLook);
  }

  @ParameterizedTest
  @CsvSource({"1.5,0,REGRESSED,a byte 400B", "1.5,1.5,UNCHANGED,a", "0.3,0,UNCHANGED,a"})
  void stallsThatWanderBetweenCellsAreAddedUp(
      double candidate, double baseline, Verdict verdict, String name) {
    Cell bytes = new Cell("a", ElementType.BYTE, 400, Split.UNIFORM);
    PairedFork calm = new PairedFork(lap(2, 0), lap(2, 0));
    PairedFork stalled = new PairedFork(lap(2, candidate), lap(2, baseline));
    List<Map<Cell, PairedFork>> forks =
        new ArrayList<>(Collections.nCopies(6, Map.of(CELL, calm, bytes, stalled)));
    forks.addAll(Collections.nCopies(4, Map.of(CELL, stalled, bytes, calm)));
    Finding finding = StallJudge.judge(MATCH, forks, new Looks(76, 1));
    assertThat(finding.verdict()).isEqualTo(verdict);
    assertThat(finding.name()).isEqualTo(name);
  }
}
