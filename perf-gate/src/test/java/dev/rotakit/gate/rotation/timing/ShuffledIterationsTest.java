package dev.rotakit.gate.rotation.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.ElementType;
import dev.rotakit.gate.rotation.Split;
import dev.rotakit.gate.rotation.loading.Build;
import dev.rotakit.gate.rotation.plan.Interleaving;
import dev.rotakit.gate.rotation.plan.Side;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The timing loop, on a clock that only the contenders move. */
class ShuffledIterationsTest implements Counters {
  private static final Cell CELL = new Cell("a", ElementType.INT, 1024, Split.UNIFORM);
  private static final Side CANDIDATE = new Side(CELL, Build.BUILT_IN, false);
  private static final Side BASELINE = new Side(CELL, Build.BUILT_IN, true);
  private static final long MILLISECOND = 1_000_000;

  @TempDir Path folder;
  private long now;
  private long allocated;
  private long compiling;
  private long waiting;
  private long longerNanos;
  private List<LoggedEvent> events = List.of();

  @Override
  public long nanos() {
    return now;
  }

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
  private Map<Side, Timing> time(LongUnaryOperator candidate, LongUnaryOperator baseline)
      throws IOException {
    Interleaving both = new Interleaving(List.of(CANDIDATE, BASELINE));
    Job.Time job =
        new Job.Time(
            List.of(both),
            List.of(),
            new Job.MeasurementTime(40 * MILLISECOND, 2, Map.of(both, longerNanos)),
            1,
            0);
    JobFolder files = JobFolder.holding(job, folder);
    EventLog log = new EventLog(files, job);
    ShuffledIterations timer =
        new ShuffledIterations(
            job, side -> taking(side.isBaseline() ? baseline : candidate), log, this);
    timer.warmUp();
    timer.measure();
    log.finish();
    events = files.events();
    Map<Side, Timing> timings = new HashMap<>();
    for (LoggedEvent event : events) {
      if (event instanceof LoggedEvent.Timed timed) {
        timings.put(timed.side(), timed.timing());
      }
    }
    return timings;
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
  void eachSideGetsItsOwnTimeAndAllocationForTheSameCalls() throws IOException {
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
  void aMachineThatSlowsDownSlowsBothSides() throws IOException {
    LongUnaryOperator drifting = call -> 1000 + now / 20_000;
    Map<Side, Timing> timings = time(drifting, drifting);
    List<Double> iterations = timings.get(CANDIDATE).nanos();
    assertThat(iterations.get(4) / iterations.get(0)).isGreaterThan(1.3);
    assertThat((double) timings.get(CANDIDATE).totalNanos() / timings.get(BASELINE).totalNanos())
        .isCloseTo(1, within(0.002));
  }

  @Test
  void aStallCountsInTheTotalAndNotInTheSteadyTime() throws IOException {
    Timing timing =
        time(call -> call % 2000 == 0 ? 1000 + MILLISECOND : 1000, call -> 1000).get(CANDIDATE);
    assertThat(timing.steadyPerOperation()).isEqualTo(1000);
    assertThat((double) timing.totalNanos() / timing.operations()).isCloseTo(1500, within(50.0));
    assertThat(timing.longestStallNanos()).isEqualTo(MILLISECOND);
  }

  @Test
  void aWaitForAProcessorIsNoStall() throws IOException {
    LongUnaryOperator preempted =
        call -> {
          long wait = call % 2000 == 0 ? MILLISECOND : 0;
          waiting += wait;
          return 1000 + wait;
        };
    assertThat(time(preempted, call -> 1000).get(CANDIDATE).totalPerOperation()).isEqualTo(1000);
  }

  @Test
  void aCellIsTimedForLongerOnRequest() throws IOException {
    longerNanos = 900 * MILLISECOND;
    assertThat(time(call -> 1000, call -> 1000).get(BASELINE).totalNanos())
        .isCloseTo(longerNanos, within(MILLISECOND));
  }

  @Test
  void theWarmUpLastsUntilTheJitRests() throws IOException {
    LongUnaryOperator slowAtFirst =
        call -> call > 100_000 ? 1000 : call % 100 == 0 ? compileFor(50_000) : 5000;
    assertThat(time(slowAtFirst, call -> 1000).get(CANDIDATE).nanos()).containsOnly(1000.0);
  }

  @Test
  void aRoundWithALateCompilationIsRepeatedAndTheRestOfItsStallNoted() throws IOException {
    AtomicLong compilations = new AtomicLong();
    LongUnaryOperator late =
        call ->
            now > 140 * MILLISECOND && compilations.getAndIncrement() == 0
                ? compileFor(9 * MILLISECOND) + 20 * MILLISECOND
                : 1000;
    Timing timing = time(late, call -> 1000).get(CANDIDATE);
    assertThat(timing.nanos()).containsOnly(1000.0);
    assertThat(timing.hiddenStallNanos()).isCloseTo(20 * MILLISECOND, within(1000L));
    assertThat(compiling).isPositive();
  }

  @Test
  void codeThatKeepsTheJitBusyIsChargedForIt() throws IOException {
    LongUnaryOperator busy =
        call -> now > 140 * MILLISECOND && call % 100 == 0 ? compileFor(MILLISECOND) : 1000;
    assertThat(time(busy, call -> 1000).get(CANDIDATE).nanos())
        .last()
        .matches(nanos -> nanos > 9000);
  }

  @Test
  void aSideThatThrowsLosesOnlyItsOwnTiming() throws IOException {
    LongUnaryOperator failing =
        call -> {
          if (call == 5000) {
            throw new IllegalStateException("late");
          }
          return 1000;
        };
    assertThat(time(failing, call -> 1000)).containsOnlyKeys(BASELINE);
    assertThat(events)
        .contains(
            new LoggedEvent.Failed(
                CANDIDATE, new Failure(false, "a threw java.lang.IllegalStateException: late")));
  }
}
