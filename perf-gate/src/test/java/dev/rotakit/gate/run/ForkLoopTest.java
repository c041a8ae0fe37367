package dev.rotakit.gate.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.judge.Named;
import dev.rotakit.gate.judge.PairedFork;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.ForkTiming;
import dev.rotakit.gate.statistics.SequentialTest;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The loop that adds forks, on fake forks that take a minute each. */
class ForkLoopTest implements PairedTimer<Named> {
  /** Each benchmark's ratio, by the number of the fork. One that is not a number is a crash. */
  private final Map<String, IntToDoubleFunction> ratios = new LinkedHashMap<>();

  private final List<List<String>> forks = new ArrayList<>();
  private final Set<Named> crashed = new HashSet<>();
  private Optional<Duration> timeLimit = Optional.of(Duration.ofDays(1));

  @Override
  public Map<Named, PairedFork> time(List<Named> benchmarks, int fork) {
    forks.add(benchmarks.stream().map(Named::name).toList());
    Map<Named, PairedFork> samples = new LinkedHashMap<>();
    for (Named benchmark : benchmarks) {
      double ratio = ratios.get(benchmark.name()).applyAsDouble(fork);
      if (Double.isNaN(ratio)) {
        crashed.add(benchmark);
      } else {
        samples.put(benchmark, new PairedFork(timing(ratio), timing(1)));
      }
    }
    return samples;
  }

  private static ForkTiming timing(double ratio) {
    return new ForkTiming(List.of(), List.of(), 1, (long) (8e6 * ratio), (long) (8e6 * ratio));
  }

  @Override
  public boolean isAlive(Named benchmark) {
    return !crashed.contains(benchmark);
  }

  /** The benchmarks whose names start with the same letter are a group. */
  private Map<String, Verdict> run() {
    List<ForkGroup<Named>> groups =
        ratios.keySet().stream()
            .map(Named::new)
            .collect(
                Collectors.groupingBy(
                    b -> b.name().substring(0, 1), TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                e ->
                    new ForkGroup<>(
                        e.getKey(), e.getValue(), this, new SequentialTest(ratios.size(), 1)))
            .toList();
    Progress progress =
        new Progress(
            new PrintWriter(Writer.nullWriter()),
            ratios.size(),
            () -> TimeUnit.MINUTES.toNanos(forks.size()));
    new ForkLoop(timeLimit, progress).run(groups);
    Map<String, Verdict> verdicts = new HashMap<>();
    groups.forEach(
        g -> g.alive().forEach(b -> verdicts.put(b.name(), g.time(b).orElseThrow().verdict())));
    return verdicts;
  }

  private long forksOf(String name) {
    return forks.stream().filter(fork -> fork.contains(name)).count();
  }

  private static double onTheLimit(int fork) {
    return fork % 2 == 0 ? 1.08 : 1.12;
  }

  @Test
  void laterForksCarryOnlyWhatIsUndecided() {
    ratios.put("a-calm", fork -> 1);
    ratios.put("a-noisy", fork -> fork == 3 ? 1.12 : 1 + 0.02 * (fork % 5 - 2));
    ratios.put("a-limit", ForkLoopTest::onTheLimit);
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
    ratios.put("a-limit", ForkLoopTest::onTheLimit);
    ratios.put("b-limit", ForkLoopTest::onTheLimit);
    assertThat(run()).containsEntry("a-slow", Verdict.REGRESSED);
    assertThat(forks.subList(0, 4))
        .map(fork -> fork.get(0).charAt(0))
        .containsExactly('a', 'b', 'a', 'b');
    assertThat(ratios.keySet()).map(this::forksOf).containsExactly(10L, 10L, 80L);
  }

  @Test
  void theMostSuspectGoFirstWhenManyAreUndecided() {
    IntStream.range(0, 75).forEach(i -> ratios.put("a" + i, ForkLoopTest::onTheLimit));
    ratios.put("a-slow", fork -> 1.2);
    assertThat(run()).containsEntry("a-slow", Verdict.REGRESSED);
    assertThat(forks).hasSize(14);
    assertThat(forks.get(10)).hasSize(16).startsWith("a-slow");
  }

  @Test
  void pastTheTimeLimitOnlyWhatWasAlwaysSlowGoesOn() {
    timeLimit = Optional.of(Duration.ofSeconds(1));
    IntStream.range(0, 75).forEach(i -> ratios.put("a" + i, ForkLoopTest::onTheLimit));
    ratios.put("a-slow", fork -> 1.2);
    assertThat(run())
        .containsEntry("a-slow", Verdict.REGRESSED)
        .containsEntry("a0", Verdict.INCONCLUSIVE);
    assertThat(Stream.of("a0", "a-slow")).map(this::forksOf).containsExactly(10L, 14L);
  }

  @Test
  void theUsualTimeLimitIsTwiceTheFirstLook() {
    timeLimit = Optional.empty();
    ratios.put("a", ForkLoopTest::onTheLimit);
    run();
    assertThat(forks).hasSize(20);
  }

  @Test
  void aCrashCostsTheOthersNothing() {
    ratios.put("a-crash", fork -> fork == 2 ? Double.NaN : 1);
    ratios.put("a-calm", fork -> 1);
    assertThat(run()).isEqualTo(Map.of("a-calm", Verdict.UNCHANGED));
    assertThat(ratios.keySet()).map(this::forksOf).containsExactly(3L, 10L);
  }
}
