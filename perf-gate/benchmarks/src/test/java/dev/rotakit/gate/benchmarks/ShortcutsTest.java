package dev.rotakit.gate.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.Pilot;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What the gates of a bisection leave out, on a machine with no noise. */
class ShortcutsTest {
  private final Shortcuts screening = new Shortcuts(new HashMap<>(), /* failsEarly= */ true);

  private static SimulatedForks forks(Supplier<Code> candidate) {
    return new SimulatedForks(new Both<>(Code::new, candidate), RecordedNoise.NONE, 1, "");
  }

  private static List<Finding> gate(SimulatedForks forks, Shortcuts shortcuts) {
    return FakeForks.gate(SimulatedForks.suite(1, 1), forks, Optional.empty(), () -> 0, shortcuts)
        .measured(List.of(), List.of())
        .findings();
  }

  private static Finding time(Supplier<Code> candidate, Shortcuts shortcuts) {
    return gate(forks(candidate), shortcuts).stream()
        .filter(Finding::isTimeAgainstBaseline)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void onlyAScreeningFailsAfterFourPairs() {
    Supplier<Code> slower = Code.working(code -> 1.3);

    assertThat(List.of(screening, Shortcuts.none()))
        .map(shortcuts -> time(slower, shortcuts))
        .allMatch(time -> time.verdict() == Verdict.REGRESSED)
        .map(Finding::note)
        .containsExactly("+30%, 4 forks that agree", "+30%, 10 forks");
  }

  @Test
  void onePairWithinTheLimitKeepsItGoing() {
    AtomicInteger jvms = new AtomicInteger();
    // The first three are the pilot's.
    Supplier<Code> mostlySlower =
        () -> {
          double millis = jvms.incrementAndGet() == 5 ? 1 : 1.3;
          return Code.working(code -> millis).get();
        };

    assertThat(time(mostlySlower, screening).note()).doesNotContain("4 forks that agree");
  }

  @Test
  void allocationThatRoseTooNeedsNoMorePairs() {
    Supplier<Code> both =
        () ->
            new Code() {
              @Override
              double work() {
                return 1.3 * super.work();
              }

              @Override
              double bytes() {
                return 2 * super.bytes();
              }
            };

    assertThat(gate(forks(both), screening))
        .map(finding -> finding.verdict() + ": " + finding.note())
        .containsExactlyInAnyOrder(
            "regressed: +30%, 4 forks that agree", "regressed: past the limit in 4 of 4 forks");
  }

  @Test
  void aKeptPilotDoesNotRunAgain() {
    gate(forks(Code.working(code -> 1.3)), screening);
    SimulatedForks later = forks(Code.working(code -> 1.3));

    gate(later, new Shortcuts(screening.pilots(), /* failsEarly= */ false));

    assertThat(later.pairs).isEqualTo(10);
  }

  @Test
  void anEstimateGetsShortForksOnlyIfThoseShowMostOfTheSlowdown() {
    assertThat(kindsFor(1.32, 1.4))
        .containsExactly(Schedule.Kind.LONG_FORKS, Schedule.Kind.SHORT_FORKS);
    assertThat(kindsFor(1.15, 1.4))
        .containsExactly(Schedule.Kind.LONG_FORKS, Schedule.Kind.LONG_FORKS);
  }

  /** That of a whole gate, and that of an estimate. */
  private static List<Schedule.Kind> kindsFor(double atFirst, double later) {
    Shortcuts kept = Shortcuts.none();
    gate(forks(Code.working(code -> code.steps < 2500 ? atFirst : later)), kept);
    Pilot.Plan plan = List.copyOf(kept.pilots().values()).get(0);
    return List.of(plan.schedule().kind(), plan.forAnEstimate().schedule().kind());
  }
}
