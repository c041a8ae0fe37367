package dev.rotakit.gate.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.run.Progress;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a gate spends its time on many benchmarks, and what it keeps of it. On a simulated clock. */
class SuiteTest {
  private static final RecordedNoise NOISE = RecordedNoise.read("computing");

  @TempDir Path folder;

  static SimulatedForks slowing(String name, long seed) {
    return new SimulatedForks(
        side ->
            side.role().equals(JmhSide.CANDIDATE)
                    && side.benchmark().key().toString().startsWith(name + " ")
                ? Code.working(code -> 1.3)
                : Code::new,
        NOISE,
        seed,
        "-w 1s -r 1s");
  }

  private static List<Finding> times(SuiteTimer gate) {
    return gate.measured(List.of(), List.of()).findings().stream()
        .filter(Finding::isTimeAgainstBaseline)
        .toList();
  }

  @Test
  void aSteadyBenchmarkPassesOnFewerPairsThanOneFailsOn() {
    assertThat(FakeForks.gate(SimulatedForks.suite(1, 2), slowing("m0 n=1", 1)))
        .filteredOn(Finding::isTimeAgainstBaseline)
        .map(finding -> finding.verdict() + finding.note().replaceFirst("[^,]*", ""))
        .containsExactly("unchanged, 4 forks that agree", "regressed, 10 forks");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void oneSlowJvmAmongThePilotAndTheFourIsEnoughToGoOn(int slow) {
    // The first only tries the benchmark out.
    for (Supplier<Code> worse : List.of(Code.working(code -> 1.07), Code.takingChunks(640, 1))) {
      AtomicInteger jvms = new AtomicInteger();
      Supplier<Code> candidate = () -> jvms.incrementAndGet() == slow ? worse.get() : new Code();
      SimulatedForks forks =
          new SimulatedForks(
              new Both<>(Code::new, candidate), RecordedNoise.NONE, 1, "-w 1s -r 1s");
      forks.gate(SimulatedForks.sides(1, false, List.of()), 1);
      assertThat(forks.pairs).isGreaterThan(10);
    }
  }

  @ParameterizedTest
  @CsvSource({"6, 10, m5 n=9", "6, 10, m2 n=4", "40, 50, m39"})
  void aTimeLimitGoesToWhatLooksSlowestAndIsKept(int methods, int values, String slow) {
    SimulatedForks forks = slowing(slow, 1);
    long started = forks.nanos();
    Duration limit = Duration.ofMinutes(15);
    SuiteTimer gate =
        FakeForks.gate(
            SimulatedForks.suite(methods, values), forks, Optional.of(limit), forks::nanos);
    List<Finding> times = times(gate);
    assertThat(times).hasSize(methods * values);
    assertThat(times.get(0))
        .matches(first -> first.verdict() == Verdict.REGRESSED && first.name().startsWith(slow));
    assertThat(times)
        .filteredOn(finding -> finding.verdict() == Verdict.UNMEASURED)
        .isNotEmpty()
        .allMatch(finding -> finding.note().contains("--resume"));
    assertThat(times).anyMatch(finding -> finding.note().contains("a rough timing gave"));
    assertThat(Duration.ofNanos(forks.nanos() - started))
        .isBetween(limit.minusMinutes(3), limit.plusSeconds(30));
    assertThat(gate.ranOutOfTime()).isTrue();
  }

  @Test
  void whatIsKeptOnTheWayHasNoVerdictForWhatIsStillOpen() {
    SimulatedForks forks = slowing("m0 n=0", 1);
    SuiteTimer gate =
        new SuiteTimer(
            SimulatedForks.suite(1, 2),
            new JmhSettings(forks.jmhArgs(), List.of(), Optional.empty()),
            Shortcuts.none());
    Progress progress = new Progress(new PrintWriter(Writer.nullWriter()), false, forks::nanos);
    Set<String> kept = new LinkedHashSet<>();
    gate.measure(
        forks,
        new TimeBudget(Optional.empty(), progress),
        progress,
        () -> kept.add(Lists.transform(times(gate), Finding::verdict).toString()));
    assertThat(kept)
        .containsExactly(
            "[unmeasured, unmeasured]", "[regressed, unmeasured]", "[regressed, unchanged]");
  }
}
