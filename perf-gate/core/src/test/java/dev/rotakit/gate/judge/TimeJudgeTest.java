package dev.rotakit.gate.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.rotakit.gate.Slow;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.statistics.SequentialTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The judging of paired forks, on simulated noise. */
class TimeJudgeTest {
  private static final Benchmark BENCHMARK = new Named("a");

  private static Timing timing(double steady, double stalled) {
    return new Timing(
        List.of(),
        List.of(),
        1,
        (long) (1e7 * steady),
        (long) (1e7 * (steady + stalled)),
        (long) (1e7 * stalled),
        0);
  }

  private static PairedSample fork(double ratio) {
    return new PairedSample(timing(ratio, 0), timing(1, 0));
  }

  private static Function<Random, PairedSample> noisy(double ratio, double noise) {
    return random -> fork(ratio * Math.exp(noise * random.nextGaussian()));
  }

  private static Function<Random, PairedSample> twiceAsSlowIn(double candidate, double baseline) {
    return slowerIn(2, candidate, baseline, 0);
  }

  /** Each side's code is slower in its share of JVMs. Apart from that, luck may double either. */
  private static Function<Random, PairedSample> slowerIn(
      double factor, double candidate, double baseline, double luck) {
    return random ->
        fork(
            (random.nextDouble() < candidate ? factor : 1)
                / (random.nextDouble() < baseline ? factor : 1)
                * (random.nextDouble() < luck ? 2.0 : 1)
                / (random.nextDouble() < luck ? 2 : 1)
                * Math.exp(0.02 * random.nextGaussian()));
  }

  private static Function<Random, PairedSample> stallingIn(double candidate, double baseline) {
    return random ->
        new PairedSample(
            timing(1, random.nextDouble() < candidate ? 5 : 0),
            timing(1, random.nextDouble() < baseline ? 5 : 0));
  }

  private static Finding judge(List<PairedSample> forks, int cells) {
    return new TimeJudge(BENCHMARK, forks, new SequentialTest(cells)).finding();
  }

  /** Follows the gate: look, and go on while undecided. */
  private static Multiset<Verdict> verdicts(
      Function<Random, PairedSample> machine, int cells, int runs) {
    Random random = new Random(1);
    return IntStream.range(0, runs)
        .mapToObj(
            run -> {
              List<PairedSample> forks = new ArrayList<>();
              Verdict verdict = Verdict.INCONCLUSIVE;
              for (int look : SequentialTest.FORKS) {
                while (verdict == Verdict.INCONCLUSIVE && forks.size() < look) {
                  forks.add(machine.apply(random));
                }
                verdict = judge(forks, cells).verdict();
              }
              return new TimeJudge(BENCHMARK, forks, new SequentialTest(cells))
                  .lastFinding(false)
                  .verdict();
            })
        .collect(Collectors.toCollection(HashMultiset::create));
  }

  private static long count(
      Verdict wanted, Function<Random, PairedSample> machine, int cells, int runs) {
    return verdicts(machine, cells, runs).count(wanted);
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

  @ParameterizedTest
  @CsvSource({"0.01", "0.05", "0.15"})
  @Slow
  void atHalfTheToleranceAndAtOneAndAHalfTheRiskHoldsOverAllLooksAndCells(double noise) {
    assertThat(count(Verdict.REGRESSED, noisy(1.05, noise), 1, 1000)).isLessThanOrEqualTo(50);
    assertThat(count(Verdict.REGRESSED, noisy(1.05, noise), 10, 1000)).isLessThanOrEqualTo(5);
    assertThat(count(Verdict.UNCHANGED, noisy(1.15, noise), 10, 1000)).isLessThanOrEqualTo(50);
  }

  private static List<PairedSample> between(double low, double high, int forks) {
    return IntStream.range(0, forks).mapToObj(i -> fork(i % 2 == 0 ? low : high)).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "1.075, 1.12, UNCHANGED, UNCHANGED, for the estimate to decide",
    "1.09, 1.13, REGRESSED, REGRESSED, past half the tolerance",
    "1.06, 1.2, INCONCLUSIVE, REGRESSED, past half the tolerance",
    "1.06, 1.13, INCONCLUSIVE, INCONCLUSIVE, slower by 6 to 13%; a longer --time-limit",
    "1.02, 1.2, INCONCLUSIVE, INCONCLUSIVE, slower by 2 to 20%",
    "0.97, 1.2, INCONCLUSIVE, INCONCLUSIVE, between 3% faster and 20% slower"
  })
  void anIntervalWithTheLimitInItDecidesIfItIsNarrowOrIsTheLast(
      double low, double high, Verdict meanwhile, Verdict atLast, String note) {
    TimeJudge judge = new TimeJudge(BENCHMARK, between(low, high, 10), new SequentialTest(1));
    assertThat(judge.finding().verdict()).isEqualTo(meanwhile);
    assertThat(judge.lastFinding(false).verdict()).isEqualTo(atLast);
    assertThat(judge.lastFinding(false).note()).contains(note);
  }

  @Test
  void whatIsShortOfTheForksToFailGoesOnPastTheTimeLimit() {
    assertThat(new TimeJudge(BENCHMARK, between(1.06, 1.2, 10), new SequentialTest(76)))
        .matches(TimeJudge::looksFarSlower)
        .matches(judge -> judge.lastFinding(false).isBeyondNoise());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1.2, 0, INCONCLUSIVE",
    "2, 1.1, 4, INCONCLUSIVE",
    "10, 0.5, 2.5, INCONCLUSIVE",
    "1, 1.05, 0, PASSED"
  })
  void noOptionPassesASlowdownThatHasTooFewForksOrIsFarPastTheLimit(
      int forks, double low, double high, Judgement.Outcome outcome) {
    Finding finding =
        new TimeJudge(BENCHMARK, between(low, high, forks), new SequentialTest(1, List.of(forks)))
            .lastFinding(false);
    assertThat(finding.note()).contains("without -f");
    assertThat(new Judgement(List.of(finding), List.of(), Judgement.Outcome.PASSED).outcome())
        .isEqualTo(outcome);
  }

  @Test
  void badLuckThatFallsOnEitherSideIsNoRegression() {
    for (var machine : List.of(twiceAsSlowIn(0.125, 0.125), stallingIn(0.125, 0.125))) {
      Multiset<Verdict> verdicts = verdicts(machine, 76, 1000);
      assertThat(verdicts.count(Verdict.REGRESSED)).isZero();
      assertThat(verdicts.count(Verdict.UNCHANGED)).isGreaterThanOrEqualTo(995);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.3", "0.5", "0.7"})
  @Slow
  void aSlowdownOrAStallInSomeJvmsIsCaught(double share) {
    for (var machine : List.of(twiceAsSlowIn(share, 0), stallingIn(share, 0))) {
      Multiset<Verdict> verdicts = verdicts(machine, 76, 1000);
      assertThat(verdicts.count(Verdict.UNCHANGED)).isLessThanOrEqualTo(50);
      assertThat(verdicts.count(Verdict.REGRESSED)).isGreaterThanOrEqualTo(930);
    }
  }

  @Test
  void onlyWholeLooksCount() {
    assertThat(judge(Collections.nCopies(9, fork(2)), 1).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    List<PairedSample> forks = new ArrayList<>(Collections.nCopies(10, fork(1)));
    Finding atTheLook = judge(forks, 1);
    forks.add(fork(9));
    assertThat(judge(forks, 1)).isEqualTo(atTheLook);
  }

  /** The table in docs/gate-reference.md, in runs of a thousand. */
  @ParameterizedTest
  @CsvSource({"2,0,38,962", "1.35,0,44,945", "1.2,0,221,675", "2,0.05,112,778", "2,0.125,186,473"})
  @Slow
  void theManualsRatesForASlowdownIn30PercentOfJvmsAreTrue(
      double factor, double luck, int passes, int failures) {
    Multiset<Verdict> verdicts = verdicts(slowerIn(factor, 0.3, 0, luck), 76, 1000);
    assertThat(List.of(verdicts.count(Verdict.UNCHANGED), verdicts.count(Verdict.REGRESSED)))
        .containsExactly(passes, failures);
  }

  @ParameterizedTest
  @CsvSource({
    "1,0.7,REGRESSED,1.7",
    "1.08,0.08,REGRESSED,1.16",
    "0.7,0.3,UNCHANGED,1",
    "1,0.05,UNCHANGED,1.05"
  })
  void stallsInEveryForkAreJudgedWithTheSteadyTime(
      double steady, double stalled, Verdict verdict, double ratio) {
    Finding finding =
        judge(Collections.nCopies(14, new PairedSample(timing(steady, stalled), timing(1, 0))), 76);
    assertThat(finding.verdict()).isEqualTo(verdict);
    assertThat(finding.estimate().value()).isCloseTo(ratio, within(1e-6));
  }

  @Test
  void timeThatOnlyMovesOutOfStallsIsNoRegression() {
    assertThat(
            judge(Collections.nCopies(14, new PairedSample(timing(1.3, 0), timing(1, 0.3))), 76)
                .verdict())
        .isEqualTo(Verdict.UNCHANGED);
  }

  @Test
  void oneStallThatOutweighsTheToleranceAsksForLongerForks() {
    List<PairedSample> forks = new ArrayList<>(Collections.nCopies(9, fork(1)));
    forks.add(new PairedSample(timing(1, 1.15), timing(1, 0)));
    TimeJudge judge = new TimeJudge(BENCHMARK, forks, new SequentialTest(76));
    assertThat(judge.finding().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(judge.nanosToShowStalls()).isCloseTo(115_000_000, within(100L));
  }

  @Test
  void aHiddenStallAsksForLongerForksAndNeverFails() {
    LongFunction<PairedSample> lasting =
        nanos ->
            new PairedSample(
                new Timing(List.of(), List.of(), 1, nanos, nanos, 0, 20_000_000),
                new Timing(List.of(), List.of(), 1, nanos, nanos, 0, 0));
    List<PairedSample> forks = new ArrayList<>(Collections.nCopies(10, lasting.apply(8_000_000)));
    assertThat(judge(forks, 76).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(new TimeJudge(BENCHMARK, forks, new SequentialTest(76)).nanosToShowStalls())
        .isEqualTo(200_000_000);
    forks.addAll(Collections.nCopies(4, lasting.apply(200_000_000)));
    assertThat(judge(forks, 76).verdict()).isEqualTo(Verdict.UNCHANGED);
  }

  @Test
  void theVerdictIsWhatThePrintedIntervalSays() {
    Random random = new Random(1);
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    for (int run = 0; run < 2000; run++) {
      Function<Random, PairedSample> machine =
          run % 2 == 0 ? noisy(0.8 + 0.6 * random.nextDouble(), 0.05) : twiceAsSlowIn(0.4, 0);
      Finding finding =
          judge(
              Stream.generate(() -> machine.apply(random)).limit(random.nextInt(10, 41)).toList(),
              76);
      if (!Double.isNaN(finding.estimate().high())
          && !finding.note().contains(" the limit, and ")) {
        assertThat(finding.verdict()).isEqualTo(Verdict.of(finding.estimate(), finding.limit()));
        seen.add(finding.verdict());
      }
    }
    assertThat(seen).hasSize(4);
  }

  @Test
  void whatWasSlowerInEveryForkNeverPassesAsInconclusive() {
    Finding finding = judge(Collections.nCopies(10, fork(1.5)), 76);
    assertThat(finding.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(new Judgement(List.of(finding), List.of(), Judgement.Outcome.PASSED).outcome())
        .isEqualTo(Judgement.Outcome.INCONCLUSIVE);
  }

  /** Sample mode rounds its times, so the forks of a very steady benchmark can agree exactly. */
  @ParameterizedTest
  @CsvSource({"1, INCONCLUSIVE, true", "2, INCONCLUSIVE, true", "10, UNCHANGED, false"})
  void aFewForksWithOneRatioSayWhyTheyDecideNothing(int forks, Verdict verdict, boolean saysWhy) {
    Finding finding =
        new TimeJudge(
                BENCHMARK,
                Collections.nCopies(forks, fork(1)),
                new SequentialTest(1, List.of(forks)))
            .finding();
    assertThat(finding.verdict()).isEqualTo(verdict);
    assertThat(finding.note().contains("no spread to judge by")).isEqualTo(saysWhy);
  }
}
