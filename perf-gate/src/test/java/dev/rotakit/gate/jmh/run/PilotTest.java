package dev.rotakit.gate.jmh.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotakit.gate.jmh.harness.IterationReport;
import dev.rotakit.gate.jmh.harness.Iterations;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.list.ListedBenchmark;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.run.Machine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On forks that only compute what a benchmark with a given warm-up would report. */
class PilotTest implements Forks {
  private static final long MILLI = 1_000_000;

  private final Map<String, Double> coldSeconds = new HashMap<>();
  private List<String> args = List.of();
  private long overrun;
  private long overrunAtFirst;
  private double busyShare;
  private long heap = 1 << 20;
  private Predicate<Integer> failsInTurns = index -> false;

  @Override
  public Both<ForkOutcome> pair(Both<JmhSide> sides, Schedule schedule, int index) {
    if (schedule.whyNoTurns().isEmpty() && failsInTurns.test(index)) {
      throw new ForkFailure(sides.candidate(), "failed: address in use");
    }
    return sides.map(side -> alone(side, schedule));
  }

  /**
   * An operation takes 1 microsecond, or 3 while cold, and 24 bytes. An iteration takes a megabyte
   * more.
   */
  @Override
  public ForkOutcome alone(JmhSide side, Schedule schedule) {
    List<IterationReport> reports = new ArrayList<>();
    long clock = 0;
    for (int i = 0; i < schedule.iterations(); i++) {
      long elapsed = schedule.timeOf(i).toNanos() + overrun + (i < 3 ? overrunAtFirst : 0);
      long nanos = clock < 1e9 * coldSeconds.getOrDefault(side.role(), 0.0) ? 3000 : 1000;
      long operations = Math.max(1, schedule.timeOf(i).toNanos() / nanos);
      // Every third iteration is disturbed.
      reports.add(
          new IterationReport(
              nanos * (i % 3 == 0 ? 2.0 : 1.0),
              operations,
              1_000_000 + 24 * operations,
              elapsed,
              elapsed,
              (long) (busyShare * elapsed),
              1));
      clock += elapsed;
    }
    int warmUps = schedule.warmUp().count();
    return new ForkOutcome(
        reports.subList(0, warmUps),
        reports.subList(warmUps, reports.size()),
        new Results(List.of(), List.of(), List.of()),
        heap);
  }

  @Override
  public JmhArgs jmhArgs() {
    return JmhArgs.parse(args);
  }

  private Pilot.Plan plan() {
    ListedBenchmark listed =
        ListedBenchmark.plain(new JmhRow.Key("a.B.c", "avgt", 1, new TreeMap<>()));
    return new Pilot(
            this,
            new Both<>(JmhSide.BASELINE, JmhSide.CANDIDATE)
                .map(role -> new JmhSide(role, new BenchmarkBuild(List.of()), listed, Map.of())))
        .run();
  }

  @Test
  void aQuickBenchmarkTakesShortTurnsAfterAShortWarmUp() {
    Pilot.Plan plan = plan();
    assertThat(plan.schedule().whyNoTurns()).isEmpty();
    assertThat(plan.schedule().warmUp().total()).isLessThan(Duration.ofSeconds(1));
    assertThat(plan.schedule().measurement()).isEqualTo(new Iterations(20, Duration.ofMillis(20)));
    assertThat(plan.fixedBytes()).isEqualTo(new Both<>(1e6, 1e6));
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "3, 3", "0, 3.4", "1, 9", "9, 1", "5, 2"})
  void neitherSideIsJudgedCold(double baseline, double candidate) {
    coldSeconds.putAll(Map.of(JmhSide.BASELINE, baseline, JmhSide.CANDIDATE, candidate));
    double cold = Math.max(baseline, candidate);
    assertThat(plan().schedule().warmUp().total().toMillis() / 1000.0)
        .isBetween(cold, 1.25 * cold + 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3})
  void slowFirstIterationsNeitherCutThePilotShortNorStretchTheWarmUp(double cold) {
    overrunAtFirst = 19 * MILLI;
    neitherSideIsJudgedCold(cold, cold);
  }

  @Test
  void theUsersIterationsWin() {
    coldSeconds.put(JmhSide.CANDIDATE, 3.0);
    args = List.of("-wi", "2", "-w", "1s", "-r", "100ms");
    assertThat(plan().schedule())
        .isEqualTo(
            new Schedule(
                new Iterations(2, Duration.ofSeconds(1)),
                new Iterations(4, Duration.ofMillis(100)),
                Optional.empty()));
  }

  @Test
  void aLongOperationAlternatesWholeForks() {
    overrun = 600 * MILLI;
    assertThat(plan().schedule().whyNoTurns()).contains("an operation or its setup takes 600 ms");
  }

  @Test
  void soDoesAJvmThatStaysBusy() {
    busyShare = 0.5;
    assertThat(plan().schedule().whyNoTurns().orElse("")).contains("keeps using the processor");
  }

  @Test
  void soDoHeapsThatDoNotFitTogether() {
    heap = Machine.memoryBytes() / 2;
    assertThat(plan().schedule().whyNoTurns().orElse("")).contains("may not fit in memory");
  }

  @Test
  void aFailureThatComesOnlyOnceIsTheBenchmarksOwn() {
    failsInTurns = index -> true;
    assertThat(plan().schedule().whyNoTurns().orElse(""))
        .contains("cannot run at once", "address in use");
    failsInTurns = index -> index == 0;
    assertThatThrownBy(this::plan).isInstanceOf(ForkFailure.class);
  }
}
