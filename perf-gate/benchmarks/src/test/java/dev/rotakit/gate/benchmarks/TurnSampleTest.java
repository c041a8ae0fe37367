package dev.rotakit.gate.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.benchmarks.forks.Pilot;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.TurnReport;
import dev.rotakit.gate.benchmarks.forks.TurnSample;
import dev.rotakit.gate.benchmarks.forks.Usage;
import dev.rotakit.gate.benchmarks.forks.Wait;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.results.Timing;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** From the turns of one fork to its sample. */
class TurnSampleTest {
  private static final long MILLI = 1_000_000;
  private static final Iterations SECOND = new Iterations(1, Duration.ofSeconds(1));
  private static final Phases WRITTEN = new Phases(SECOND, new Iterations(2, SECOND.time()));

  private static TurnReport turn(
      int iteration, long millis, long calls, long bytes, long fixtureBytes) {
    double nanos = (double) (millis * MILLI);
    return new TurnReport(
        iteration,
        Map.of(
            "",
            nanos / (double) calls,
            "never",
            Double.POSITIVE_INFINITY,
            "half",
            2 * nanos / (double) calls),
        calls,
        new Usage(millis * MILLI, millis * MILLI, 0, bytes),
        fixtureBytes,
        millis * MILLI,
        new Wait(0, 0, false),
        1);
  }

  private static TurnSample sample(Schedule.Kind kind, int batchSize, TurnReport... turns) {
    Phases asTurns =
        new Phases(new Iterations(1, Pilot.TURN), new Iterations(turns.length - 1, Pilot.TURN));
    return TurnSample.of(
        SimulatedForks.sides(batchSize, true, List.of("never", "half")).candidate().benchmark(),
        new Schedule(kind, asTurns, WRITTEN),
        List.of(turns));
  }

  @Test
  void aLumpInOneTurnCountsInFullAndNotInTheSteadyTime() {
    TurnReport usual = turn(0, 20, 100, 6400, 0);
    Timing timing =
        sample(
                Schedule.Kind.SHORT_FORKS,
                1,
                turn(0, 999, 1, 999, 0),
                usual,
                usual,
                usual,
                turn(0, 340, 100, 46_400, 0))
            .timing("")
            .orElseThrow();
    assertThat(
            List.of(
                timing.totalPerOperation(),
                timing.steadyPerOperation(),
                timing.bytesPerOperation()))
        .containsExactly(1e6, 2e5, 164.0);
  }

  @Test
  void theAuthorsMeasuredIterationsCountAlikeAndNoOthersDo() {
    Timing timing =
        sample(
                Schedule.Kind.LONG_FORKS,
                1,
                turn(0, 1000, 1, 0, 0),
                turn(1, 1000, 1000, 0, 0),
                turn(2, 1000, 250, 0, 0),
                turn(3, 1000, 1, 0, 0))
            .timing("")
            .orElseThrow();
    assertThat(timing.totalPerOperation()).isEqualTo(2.5e6);
  }

  @Test
  void aFixturesBytesAreSpreadOverAWholeIteration() {
    TurnSample sample =
        sample(
            Schedule.Kind.SHORT_FORKS,
            1,
            turn(0, 20, 100, 0, 50_000),
            turn(0, 20, 100, 0, 0),
            turn(1, 20, 100, 0, 50_000));
    assertThat(sample.timing("").orElseThrow().bytesPerOperation()).isEqualTo(10);
  }

  @Test
  void aBatchIsCountedInCallsAndACounterIsNoBatch() {
    TurnReport turn = turn(0, 20, 100, 6400, 0);
    TurnSample sample = sample(Schedule.Kind.SHORT_FORKS, 5000, turn, turn, turn);
    Timing timing = sample.timing("").orElseThrow();
    assertThat(List.of(timing.totalPerOperation(), timing.bytesPerOperation()))
        .containsExactly(1e9, 320_000.0);
    assertThat(sample.timing("half").orElseThrow().totalPerOperation()).isEqualTo(4e5);
    assertThat(sample.timing("never").orElseThrow().totalPerOperation()).isEqualTo(4e7);
    assertThat(sample.timing("unknown")).isEmpty();
  }
}
