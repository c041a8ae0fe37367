package dev.rotakit.gate.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Named;
import dev.rotakit.gate.judge.PairedSample;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.statistics.SequentialTest;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The loop that adds forks, on fake forks that take a minute each. */
class SamplingLoopTest implements PairedTimer<Named> {
  /** Each benchmark's ratio, by the number of the fork. One that is not a number is a crash. */
  private final Map<String, IntToDoubleFunction> ratios = new LinkedHashMap<>();

  private final List<List<String>> forks = new ArrayList<>();
  private final Set<Named> crashed = new HashSet<>();
  private final StringWriter log = new StringWriter();
  private final Map<String, Finding> findings = new HashMap<>();

  /** How many stalls the candidate has in this much steady time. */
  private ToLongBiFunction<Named, Long> stalls = (benchmark, nanos) -> 0;

  private long stallNanos;
  private boolean isOneByOne;
  private Optional<Duration> timeLimit = Optional.of(Duration.ofDays(1));

  @Override
  public Map<Named, List<PairedSample>> time(
      Map<Named, Long> leastNanos, int firstFork, int count) {
    Map<Named, List<PairedSample>> samples = new LinkedHashMap<>();
    for (int fork = firstFork; fork < firstFork + count; fork++) {
      List<Named> alive = leastNanos.keySet().stream().filter(this::isAlive).toList();
      forks.add(alive.stream().map(Named::name).toList());
      for (Named benchmark : alive) {
        double ratio = ratios.get(benchmark.name()).applyAsDouble(fork);
        long nanos = Math.max(8_000_000, leastNanos.get(benchmark));
        if (Double.isNaN(ratio)) {
          crashed.add(benchmark);
          continue;
        }
        samples
            .computeIfAbsent(benchmark, unused -> new ArrayList<>())
            .add(
                new PairedSample(
                    timing(ratio * (double) nanos, stalls.applyAsLong(benchmark, nanos)),
                    timing((double) nanos, 0)));
      }
    }
    return samples;
  }

  private Timing timing(double steady, long stallCount) {
    return new Timing(
        List.of(),
        List.of(),
        1,
        (long) steady,
        (long) steady + stallCount * stallNanos,
        stallCount > 0 ? stallNanos : 0,
        0);
  }

  @Override
  public boolean isAlive(Named benchmark) {
    return !crashed.contains(benchmark);
  }

  /** The benchmarks whose names start with the same letter are a group. */
  private Map<String, Verdict> run() {
    List<SampledGroup<Named>> groups =
        ratios.keySet().stream()
            .map(Named::new)
            .collect(
                Collectors.groupingBy(
                    b -> b.name().substring(0, 1), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(group -> new SampledGroup<>(group, this, new SequentialTest(ratios.size())))
            .toList();
    Progress progress =
        new Progress(new PrintWriter(log), false, () -> TimeUnit.MINUTES.toNanos(forks.size()));
    (isOneByOne ? SamplingLoop.oneByOne(groups, progress) : new SamplingLoop<>(groups, progress))
        .run(timeLimit);
    groups.forEach(g -> g.alive().forEach(b -> findings.put(b.name(), g.time(b).orElseThrow())));
    return Maps.transformValues(findings, Finding::verdict);
  }

  private long forksOf(String name) {
    return forks.stream().filter(fork -> fork.contains(name)).count();
  }

  /** Too scattered for the estimate to decide. */
  private static double onTheLimit(int fork) {
    return fork % 2 == 0 ? 1.04 : 1.16;
  }

  @Test
  void laterForksCarryOnlyWhatIsUndecided() {
    ratios.put("a-calm", fork -> 1);
    ratios.put("a-noisy", fork -> fork == 3 ? 1.12 : 1 + 0.02 * (fork % 5 - 2));
    ratios.put("a-limit", SamplingLoopTest::onTheLimit);
    assertThat(run())
        .isEqualTo(
            Map.of(
                "a-calm",
                Verdict.UNCHANGED,
                "a-noisy",
                Verdict.UNCHANGED,
                "a-limit",
                Verdict.INCONCLUSIVE));
    assertThat(ratios.keySet()).map(this::forksOf).containsExactly(10L, 14L, 80L);
  }

  @Test
  void groupsTakeTurnsAndAFailureEndsOnlyItsOwn() {
    ratios.put("a-slow", fork -> 2);
    ratios.put("a-limit", SamplingLoopTest::onTheLimit);
    ratios.put("b-limit", SamplingLoopTest::onTheLimit);
    assertThat(run()).containsEntry("a-slow", Verdict.REGRESSED);
    assertThat(forks.subList(0, 6))
        .map(fork -> fork.get(0).charAt(0))
        .containsExactly('a', 'a', 'b', 'b', 'a', 'a');
    assertThat(ratios.keySet()).map(this::forksOf).containsExactly(10L, 10L, 80L);
  }

  @Test
  void theMostSuspectGoFirstWhenManyAreUndecided() {
    IntStream.range(0, 75).forEach(i -> ratios.put("a" + i, SamplingLoopTest::onTheLimit));
    ratios.put("a-slow", fork -> 1.2);
    assertThat(run()).containsEntry("a-slow", Verdict.REGRESSED);
    assertThat(forks).hasSize(14);
    assertThat(forks.get(10)).hasSize(16).startsWith("a-slow");
  }

  @Test
  void pastTheTimeLimitOnlyWhatWasAlwaysSlowGoesOn() {
    timeLimit = Optional.of(Duration.ofSeconds(1));
    IntStream.range(0, 75).forEach(i -> ratios.put("a" + i, SamplingLoopTest::onTheLimit));
    ratios.put("a-slow", fork -> 1.2);
    assertThat(run())
        .containsEntry("a-slow", Verdict.REGRESSED)
        .containsEntry("a0", Verdict.INCONCLUSIVE);
    assertThat(Stream.of("a0", "a-slow")).map(this::forksOf).containsExactly(10L, 14L);
  }

  @Test
  void theUsualTimeLimitIsTwiceTheFirstLook() {
    timeLimit = Optional.empty();
    ratios.put("a", SamplingLoopTest::onTheLimit);
    run();
    assertThat(forks).hasSize(20);
  }

  @Test
  void oneByOneEachHasItsFirstLookInTurnAndTheUsualLimitIsThreeTimesThose() {
    isOneByOne = true;
    timeLimit = Optional.empty();
    ratios.put("a", SamplingLoopTest::onTheLimit);
    ratios.put("b", fork -> 1);
    run();
    assertThat(forks.subList(0, 10)).containsOnly(List.of("a"));
    assertThat(forks.subList(10, 20)).containsOnly(List.of("b"));
    assertThat(forks).hasSize(60);
  }

  @Test
  void aBenchmarkThatEndsInconclusiveIsDoneToo() {
    isOneByOne = true;
    ratios.put("a", SamplingLoopTest::onTheLimit);
    ratios.put("b", fork -> 1);
    assertThat(run()).containsEntry("a", Verdict.INCONCLUSIVE);
    assertThat(log.toString()).contains("1 of 2 benchmarks done", "100% 2 of 2 benchmarks done");
  }

  @Test
  void aCrashCostsTheOthersNothing() {
    ratios.put("a-crash", fork -> fork == 2 ? Double.NaN : 1);
    ratios.put("a-calm", fork -> 1);
    assertThat(run()).isEqualTo(Map.of("a-calm", Verdict.UNCHANGED));
    assertThat(ratios.keySet()).map(this::forksOf).containsExactly(3L, 10L);
  }

  @Test
  void afterAFailureWhatLooksFarSlowerIsStillDecided() {
    IntStream.range(0, 74).forEach(i -> ratios.put("a" + i, SamplingLoopTest::onTheLimit));
    ratios.put("a-side-effect", fork -> 1.2);
    ratios.put("a-cause", fork -> fork == 4 ? 1 : 3);
    assertThat(run())
        .containsEntry("a-side-effect", Verdict.REGRESSED)
        .containsEntry("a-cause", Verdict.REGRESSED);
    assertThat(forks.get(forks.size() - 1)).containsExactly("a-cause");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 20, 60})
  void timeThatComesInLumpsFailsAndReadsAsItsTotal(long millis) {
    IntStream.range(0, 76).forEach(i -> ratios.put("a" + i, fork -> 1));
    Random phase = new Random(1);
    stallNanos = TimeUnit.MILLISECONDS.toNanos(millis);
    Set<String> slowed = Set.of("a0", "a1", "a2", "a3", "a4");
    stalls =
        (benchmark, nanos) ->
            slowed.contains(benchmark.name())
                ? (long) (0.3 * (double) nanos / (double) stallNanos + phase.nextDouble())
                : 0;
    run();
    assertThat(findings.values())
        .filteredOn(f -> f.verdict() == Verdict.REGRESSED)
        .isNotEmpty()
        .allMatch(f -> slowed.contains(f.name()) && Math.abs(f.estimate().value() - 1.3) < 0.06);
  }

  @Test
  void aStallThatDoesNotRecurPassesAfterLongerForks() {
    ratios.put("a", fork -> 1);
    stallNanos = TimeUnit.MILLISECONDS.toNanos(20);
    stalls = (benchmark, nanos) -> forks.size() == 3 ? 1 : 0;
    assertThat(run()).containsEntry("a", Verdict.UNCHANGED);
  }

  @Test
  void progressTellsTheShareDoneAndTheTimeLeft() {
    ratios.put("a", fork -> 1);
    run();
    assertThat(log.toString().lines())
        .containsSubsequence(
            "2:00 20% 2 of the first 10 forks, on 1 cells; about 8:00 left",
            "8:00 80% 8 of the first 10 forks, on 1 cells; about 2:00 left",
            "10:00 100% 10 forks; 1 of 1 cells decided");
  }

  @Test
  void progressNeverRunsBackwardsOrFallsSilentAndGivesHours() {
    AtomicLong seconds = new AtomicLong();
    Progress progress =
        new Progress(new PrintWriter(log), false, () -> TimeUnit.SECONDS.toNanos(seconds.get()));
    seconds.set(3600);
    progress.update("a", Duration.ofHours(1));
    seconds.set(3620);
    progress.update("b", Duration.ofHours(3));
    for (int i = 0; i < 30; i++) {
      seconds.incrementAndGet();
      progress.tick();
    }
    assertThat(log.toString().lines())
        .containsExactly(
            "1:00:00 50% a; about 1:00:00 left",
            "1:00:20 50% b; about 3:00:00 left", "1:00:45 50% b; about 3:00:00 left");
  }

  @Test
  void theLoopsOwnWorkGrowsInProportionToTheBenchmarks() {
    AtomicLong questions = new AtomicLong();
    PairedTimer<Named> timer =
        new PairedTimer<>() {
          @Override
          public Map<Named, List<PairedSample>> time(Map<Named, Long> nanos, int first, int count) {
            PairedSample same = new PairedSample(timing(1e6, 0), timing(1e6, 0));
            return Maps.transformValues(nanos, unused -> Collections.nCopies(count, same));
          }

          @Override
          public boolean isAlive(Named benchmark) {
            return questions.incrementAndGet() > 0;
          }
        };
    List<SampledGroup<Named>> groups =
        IntStream.range(0, 2000)
            .mapToObj(
                i -> new SampledGroup<>(List.of(new Named("b" + i)), timer, new SequentialTest(1)))
            .toList();
    SamplingLoop.oneByOne(groups, new Progress(new PrintWriter(log), false, () -> 0))
        .run(timeLimit);
    assertThat(questions.get() / groups.size()).isLessThan(100);
  }

  @Test
  void inATerminalProgressKeepsToOneLine() {
    try (Progress progress = new Progress(new PrintWriter(log), true, () -> 0)) {
      progress.update("first");
      progress.update("next");
    }
    assertThat(log)
        .hasToString("\r\r0:00 first\r" + " ".repeat(10) + "\r0:00 next\r" + " ".repeat(9) + "\r");
  }
}
