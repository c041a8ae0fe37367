package dev.rotakit.gate.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JudgedFigures;
import dev.rotakit.gate.benchmarks.forks.Pilot;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.SideFailure;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.run.Machine;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pilot chooses, on a machine with no noise. */
class PilotTest {
  private static final JudgedFigures ALL = new JudgedFigures(List.of(""), true, false, 0.1, false);
  private static final Duration TURN = Duration.ofMillis(20);

  private static SimulatedForks forks(
      Supplier<Code> baseline, Supplier<Code> candidate, String args) {
    return new SimulatedForks(new Both<>(baseline, candidate), RecordedNoise.NONE, 1, args);
  }

  private static Pilot.Plan plan(SimulatedForks forks) {
    return new Pilot(forks, SimulatedForks.sides(1, false, List.of()), ALL).run();
  }

  private static Pilot.Plan plan(Supplier<Code> candidate) {
    return plan(forks(Code::new, candidate, ""));
  }

  /** A step takes three times as long until then. */
  private static Supplier<Code> coldFor(double seconds) {
    return Code.working(code -> code.steps < 1000 * seconds / 3 ? 3 : 1);
  }

  @Test
  void aSteadyBenchmarkGetsShortForksAfterTenSecondsOfItsHundred() {
    Pilot.Plan plan = plan(Code::new);
    assertThat(plan.schedule().kind()).isEqualTo(Schedule.Kind.SHORT_FORKS);
    assertThat(plan.schedule().turns().warmUp().total()).isLessThan(Duration.ofSeconds(1));
    assertThat(plan.schedule().turns().measurement()).isEqualTo(new Iterations(20, TURN));
    assertThat(List.of(plan.stretch().watched(), plan.stretch().written()))
        .map(phases -> phases.total().toSeconds())
        .containsExactly(10L, 100L);
  }

  @Test
  void anIterationIsNeverCutWhereAFixtureCouldTell() {
    Pilot pilot =
        new Pilot(forks(Code::new, Code::new, ""), SimulatedForks.sides(1, true, List.of()), ALL);
    Iterations one = new Iterations(1, Duration.ofSeconds(10));
    assertThat(pilot.run().schedule().written()).isEqualTo(new Phases(one, one));
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "3, 3", "0, 3.4", "1, 9", "9, 1", "5, 2", "0, 14"})
  void neitherSideIsJudgedCold(double baseline, double candidate) {
    double cold = Math.max(baseline, candidate);
    Schedule schedule = plan(forks(coldFor(baseline), coldFor(candidate), "")).schedule();
    assertThat(schedule.kind()).isEqualTo(Schedule.Kind.SHORT_FORKS);
    assertThat(schedule.turns().warmUp().total().toMillis() / 1000.0)
        .isBetween(cold, 1.25 * cold + 1);
  }

  @Test
  void aLongerWatchIsKeptOnlyIfItShowsSomethingNew() {
    assertThat(plan(Code.working(code -> 1.3)).schedule().written().total()).hasSeconds(10);
    assertThat(
            plan(Code.working(code -> code.steps < 9000 ? 1.3 : 1.6)).schedule().written().total())
        .isGreaterThan(Duration.ofSeconds(15));
  }

  @Test
  void theUsersIterationsWinAndReachThePilot() {
    Phases given =
        new Phases(
            new Iterations(20, Duration.ofSeconds(1)), new Iterations(4, Duration.ofMillis(500)));
    SimulatedForks forks = forks(Code::new, Code::new, "-wi 20 -w 1s -i 4 -r 500ms");
    forks.fails = (schedule, index) -> !schedule.written().equals(given);
    assertThat(plan(forks).schedule())
        .isEqualTo(
            new Schedule(
                Schedule.Kind.LONG_FORKS,
                new Phases(new Iterations(1000, TURN), new Iterations(100, TURN)),
                given));
  }

  @Test
  void iterationsThatWereGivenATimeAreRunToTheirEnd() {
    Supplier<Code> late = Code.working(code -> code.steps < 25_000 ? 1 : 20);
    Schedule schedule = plan(forks(Code::new, late, "-w 3s -r 3s")).schedule();
    assertThat(schedule.kind()).isNotEqualTo(Schedule.Kind.SHORT_FORKS);
    assertThat(schedule.written().total()).hasSeconds(30);

    SimulatedForks steady = forks(Code::new, Code::new, "-w 3s -r 3s");
    long started = steady.nanos();
    assertThat(plan(steady).schedule().kind()).isEqualTo(Schedule.Kind.SHORT_FORKS);
    // Once, and both sides at the same time.
    assertThat(Duration.ofNanos(steady.nanos() - started).toSeconds()).isBetween(30L, 34L);
  }

  /** The candidate's curve is level, and the baseline's is the same at first. */
  @Test
  void aGainThatOnlyTheBaselineMakesLateIsSeen() {
    Supplier<Code> gaining = Code.working(code -> code.steps < 6000 ? 1 : 0.5);
    assertThat(
            forks(gaining, Code::new, "-w 1s -r 1s")
                .gate(SimulatedForks.sides(1, false, List.of()), 1))
        .anyMatch(finding -> finding.verdict() == Verdict.REGRESSED);
  }

  @ParameterizedTest
  @CsvSource({"0.9, 0.98", "1, 0.92", "10, 12"})
  void aDriftOnWhichNoVerdictDependsNeedsNoLongForks(double early, double late) {
    Supplier<Code> drifting = Code.working(code -> code.steps * early < 4000 ? early : late);
    assertThat(plan(forks(Code::new, drifting, "-w 1s -r 1s")).schedule().kind())
        .isEqualTo(Schedule.Kind.SHORT_FORKS);
  }

  @Test
  void growthThatGoesOnIsFollowedToTheEnd() {
    assertThat(plan(Code.working(code -> 1 + code.steps / 1e5)).stretch().isCut()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {600, 800, 1000, 1500, 3000})
  void growthThatEachIterationResetsIsNotTakenForNoise(int millis) {

    Supplier<Code> growing = Code.working(code -> 1 + 0.6 * code.stepsInIteration / millis);
    SimulatedForks forks = forks(Code::new, growing, "-w %1$sms -r %1$sms".formatted(millis));
    Finding time =
        forks.gate(SimulatedForks.sides(1, true, List.of()), 1).stream()
            .filter(Finding::isTimeAgainstBaseline)
            .findFirst()
            .orElseThrow();
    assertThat(time.estimate().value()).isCloseTo(1.24, within(0.04));
  }

  @Test
  void oneJvmThatIsTooSlowToFeelADeviceDoesNotHideIt() {
    AtomicInteger jvms = new AtomicInteger();
    // The first only tries the benchmark out, and the fourth is in the second pair that takes
    // turns.
    Supplier<Code> candidate =
        () ->
            (jvms.incrementAndGet() == 4
                    ? Code.working(code -> 1.6)
                    : Code.queueing(1.5, 20, false))
                .get();
    assertThat(plan(forks(Code::new, candidate, "-w 1s -r 1s")).schedule().kind())
        .isEqualTo(Schedule.Kind.WHOLE_FORKS);
  }

  @Test
  void aSpeedThatWandersIsSeldomTakenForIt() {
    Random random = new Random(1);
    Supplier<Code> wandering =
        () -> {
          double[] millis = random.doubles(200, 0.7, 1.3).toArray();
          return Code.working(code -> millis[(int) (code.steps / 700)]).get();
        };
    assertThat(
            IntStream.range(0, 50)
                .filter(i -> !plan(forks(wandering, wandering, "")).stretch().isCut())
                .count())
        .isLessThanOrEqualTo(2);
  }

  @Test
  void aStepEarlyInTheWarmUpIsNot() {
    Pilot.Plan plan = plan(Code.working(code -> code.steps < 1500 ? 1.08 : 1));
    assertThat(plan.schedule().kind()).isEqualTo(Schedule.Kind.LONG_FORKS);
    assertThat(plan.stretch().isCut()).isTrue();
  }

  @Test
  void aLongOperationAlternatesWholeForks() {
    assertThat(plan(Code.working(code -> 620)).reason()).isEqualTo("an operation takes 600 ms");
  }

  @Test
  void soDoesAJvmThatStaysBusy() {
    Supplier<Code> busy =
        () ->
            new Code() {
              @Override
              double busyShare() {
                return 0.5;
              }
            };
    assertThat(plan(busy).reason()).contains("keeps using the processor");
  }

  @Test
  void soDoHeapsThatDoNotFitTogetherAndChildProcesses() {
    SimulatedForks forks = forks(Code::new, Code::new, "");
    forks.hasChildProcess = true;
    assertThat(plan(forks).reason()).contains("a process that it starts");
    forks.heap = Machine.memoryBytes() / 2;
    assertThat(plan(forks).reason()).contains("may not fit in memory");
  }

  @Test
  void aFailureThatComesOnlyOnceOrUnderPlainJmhTooIsTheBenchmarksOwn() {
    SimulatedForks forks = forks(Code::new, Code::new, "");
    forks.fails = (schedule, index) -> schedule.kind() == Schedule.Kind.PILOT;
    assertThat(plan(forks).reason()).contains("cannot run at once", "address in use");
    AtomicBoolean isFirst = new AtomicBoolean(true);
    forks.fails = (schedule, index) -> isFirst.getAndSet(false);
    assertThatThrownBy(() -> plan(forks)).isInstanceOf(SideFailure.class);
    forks.fails = (schedule, index) -> true;
    assertThatThrownBy(() -> plan(forks)).isInstanceOf(SideFailure.class);
  }
}
