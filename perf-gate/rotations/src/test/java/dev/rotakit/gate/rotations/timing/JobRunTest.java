package dev.rotakit.gate.rotations.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Side;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A fork's iterations from start to end, on a clock that only the contenders move. */
class JobRunTest implements Counters {
  private static final Cell CELL = new Cell("a", ElementType.INT, 1024, Split.UNIFORM);
  private static final Side CANDIDATE = new Side(CELL, Build.BUILT_IN, false);
  private static final Side BASELINE = new Side(CELL, Build.BUILT_IN, true);
  private static final long MILLISECOND = 1_000_000;

  private long now;
  private long allocated;
  private long compiling;
  private long waiting;
  private long longerNanos;
  private int timedTurns;

  @Override
  public long allocatedBytes() {
    return allocated;
  }

  @Override
  public long waitingNanos() {
    return waiting;
  }

  @Override
  public long compilationNanos() {
    return compiling;
  }

  /** Each side is a function from the number of its call to the nanoseconds that the call takes. */
  private Map<Side, Timing> time(LongUnaryOperator candidate, LongUnaryOperator baseline) {
    Interleaving both = new Interleaving(List.of(CANDIDATE, BASELINE));
    Job.Time job =
        new Job.Time(
            List.of(both),
            List.of(),
            new Job.MeasurementTime(
                40 * MILLISECOND,
                2,
                Job.MeasurementTime.SHORT_TURN_NANOS,
                Map.of(both, longerNanos)),
            1,
            0);
    ObjIntConsumer<Object> ofCandidate = taking(candidate);
    ObjIntConsumer<Object> ofBaseline = taking(baseline);
    return run(job, side -> side.isBaseline() ? ofBaseline : ofCandidate);
  }

  private Map<Side, Timing> run(Job.Time job, Function<Side, ObjIntConsumer<Object>> rotations) {
    JobRun run = new JobRun(job, new Rounds(job, rotations), this);
    TurnTimes times = new TurnTimes(job.interleavings());
    // As JMH does it, with an allocation of its own between the fixtures.
    for (int i = 0; i < job.warmUpIterations() + job.measurementIterations(); i++) {
      CellTurn turn = run.startTurn();
      allocated += 56;
      long started = now;
      turn.run();
      long nanos = now - started;
      run.endTurn();
      if (run.endIteration(nanos).orElse(null) instanceof Report.Timed timed) {
        times.add(nanos, timed);
        timedTurns++;
      }
    }
    assertThat(run.nextSide()).as("no task is left over").isNegative();
    return times.timings().get(job.interleavings().get(0));
  }

  private ObjIntConsumer<Object> taking(LongUnaryOperator nanos) {
    AtomicLong calls = new AtomicLong();
    return (data, shift) -> {
      long taken = nanos.applyAsLong(calls.incrementAndGet());
      now += taken;
    };
  }

  private long compileFor(long nanos) {
    compiling += nanos;
    return nanos;
  }

  @Test
  void eachSideGetsItsOwnTimeAndAllocationForTheSameCalls() {
    Map<Side, Timing> timings =
        time(
            call -> {
              allocated += 24;
              return 1500;
            },
            call -> 1000);
    assertThat(timings.get(CANDIDATE).nanos()).hasSize(5).containsOnly(1500.0);
    assertThat(timings.get(CANDIDATE).allocated()).containsOnly(24.0);
    assertThat(timings.get(BASELINE).nanos()).containsOnly(1000.0);
    assertThat(timings.get(BASELINE).allocated()).containsOnly(0.0);
    assertThat(timings.get(BASELINE).operations()).isEqualTo(timings.get(CANDIDATE).operations());
    assertThat(timings.get(BASELINE).totalNanos() + timings.get(CANDIDATE).totalNanos())
        .isBetween(75 * MILLISECOND, 80 * MILLISECOND);
  }

  @Test
  void aMachineThatSlowsDownSlowsBothSides() {
    LongUnaryOperator drifting = call -> 1000 + 5L * timedTurns;
    Map<Side, Timing> timings = time(drifting, drifting);
    List<Double> iterations = timings.get(CANDIDATE).nanos();
    assertThat(iterations.get(4) / iterations.get(0)).isGreaterThan(1.3);
    assertThat((double) timings.get(CANDIDATE).totalNanos() / timings.get(BASELINE).totalNanos())
        .isCloseTo(1, within(0.002));
  }

  @Test
  void aStallCountsInTheTotalAndNotInTheSteadyTime() {
    Timing timing =
        time(call -> call % 2000 == 0 ? 1000 + MILLISECOND : 1000, call -> 1000).get(CANDIDATE);
    assertThat(timing.steadyPerOperation()).isEqualTo(1000);
    assertThat((double) timing.totalNanos() / timing.operations()).isCloseTo(1500, within(50.0));
    assertThat(timing.longestStallNanos()).isEqualTo(MILLISECOND);
  }

  @Test
  void aWaitForAProcessorIsNoStall() {
    LongUnaryOperator preempted =
        call -> {
          long wait = call % 2000 == 0 ? MILLISECOND : 0;
          waiting += wait;
          return 1000 + wait;
        };
    assertThat(time(preempted, call -> 1000).get(CANDIDATE).totalPerOperation()).isEqualTo(1000);
  }

  @Test
  void aCellIsTimedForLongerOnRequest() {
    longerNanos = 900 * MILLISECOND;
    assertThat(time(call -> 1000, call -> 1000).get(BASELINE).totalNanos())
        .isCloseTo(longerNanos, within(MILLISECOND));
  }

  @Test
  void whatIsSlowUntilItIsCompiledIsTimedAfterwards() {
    LongUnaryOperator slowAtFirst =
        call -> call > 20_000 ? 1000 : call % 100 == 0 ? compileFor(50_000) : 5000;
    assertThat(time(slowAtFirst, call -> 1000).get(CANDIDATE).nanos()).containsOnly(1000.0);
  }

  @Test
  void aRoundWithALateCompilationIsLeftOutAndTheRestOfItsStallNoted() {
    AtomicLong compilations = new AtomicLong();
    LongUnaryOperator late =
        call ->
            timedTurns > 20 && compilations.getAndIncrement() == 0
                ? compileFor(9 * MILLISECOND) + 20 * MILLISECOND
                : 1000;
    Timing timing = time(late, call -> 1000).get(CANDIDATE);
    assertThat(timing.nanos()).containsOnly(1000.0);
    assertThat(timing.hiddenStallNanos()).isCloseTo(20 * MILLISECOND, within(1000L));
    assertThat(compiling).isPositive();
  }

  @Test
  void codeThatKeepsTheJitBusyIsChargedForIt() {
    LongUnaryOperator busy =
        call -> timedTurns > 20 && call % 100 == 0 ? compileFor(MILLISECOND) : 1000;
    assertThat(time(busy, call -> 1000).get(CANDIDATE).nanos())
        .last()
        .matches(nanos -> nanos > 9000);
  }

  @Test
  void manyContendersStillGetTurnsOfFullLength() {
    Interleaving many =
        new Interleaving(
            IntStream.range(0, 20)
                .mapToObj(i -> new Side(CELL.with("a" + i), Build.BUILT_IN, false))
                .toList());
    Job.Time job =
        new Job.Time(List.of(many), List.of(), new Job.MeasurementTime(10 * MILLISECOND, 2), 1, 0);
    assertThat(run(job, side -> taking(call -> 10)).values())
        .hasSize(20)
        .allMatch(timing -> timing.totalNanos() == 10 * MILLISECOND);
  }

  @Test
  void aSlowCellGetsFewRoundsAndLeavesItsOtherIterationsEmpty() {
    Timing timing = time(call -> 300 * MILLISECOND, call -> 300 * MILLISECOND).get(CANDIDATE);
    assertThat(timing.operations()).isEqualTo(4);
    assertThat(now).isLessThanOrEqualTo(12 * 300 * MILLISECOND);
  }
}
