package dev.rotakit.gate.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.results.ForkTiming;
import dev.rotakit.gate.statistics.SequentialTest;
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
  private static final Benchmark BENCHMARK = new Named("a");

  private static ForkTiming timing(double steady, double stalled) {
    return new ForkTiming(
        List.of(), List.of(), 1, (long) (1e7 * steady), (long) (1e7 * (steady + stalled)));
  }

  private static PairedFork fork(double ratio) {
    return new PairedFork(timing(ratio, 0), timing(1, 0));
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
            timing(1, random.nextDouble() < candidate ? 5 : 0),
            timing(1, random.nextDouble() < baseline ? 5 : 0));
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
              for (int look : SequentialTest.FORKS) {
                while (verdict == Verdict.INCONCLUSIVE && forks.size() < look) {
                  forks.add(machine.apply(random));
                }
                verdict = TimeJudge.judge(BENCHMARK, forks, new SequentialTest(cells, 1)).verdict();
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
    SequentialTest looks = new SequentialTest(1, 1);
    assertThat(TimeJudge.judge(BENCHMARK, Collections.nCopies(9, fork(2)), looks).verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
    List<PairedFork> forks = new ArrayList<>(Collections.nCopies(10, fork(1)));
    Finding atTheLook = TimeJudge.judge(BENCHMARK, forks, looks);
    forks.add(fork(9));
    assertThat(TimeJudge.judge(BENCHMARK, forks, looks)).isEqualTo(atTheLook);
  }

  @ParameterizedTest
  @CsvSource({"1.5,0,REGRESSED,a byte 400B", "1.5,1.5,UNCHANGED,a", "0.3,0,UNCHANGED,a"})
  void stallsThatWanderBetweenCellsAreAddedUp(
      double candidate, double baseline, Verdict verdict, String name) {

    PairedFork calm = new PairedFork(timing(2, 0), timing(2, 0));
    PairedFork stalled = new PairedFork(timing(2, candidate), timing(2, baseline));
    List<Map<String, PairedFork>> forks =
        new ArrayList<>(Collections.nCopies(6, Map.of("a int 400B", calm, "a byte 400B", stalled)));
    forks.addAll(Collections.nCopies(4, Map.of("a int 400B", stalled, "a byte 400B", calm)));
    Finding finding = StallJudge.judge("a", 1.1, forks, new SequentialTest(76, 1));
    assertThat(finding.verdict()).isEqualTo(verdict);
    assertThat(finding.name()).isEqualTo(name);
  }
}
