package dev.rotakit.gate.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rotakit.gate.Slow;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Verdict;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The pilot, the pairs and the judge together, on simulated and on recorded turns. */
class TurnsToVerdictTest {
  /** Five iterations of a second to warm up, and five to measure. */
  private static final String TEN_SECONDS = "-w 1s -r 1s";

  private static final List<RecordedNoise> NOISES =
      Stream.of("computing", "allocating", "memory-bound", "threaded", "loaded")
          .map(RecordedNoise::read)
          .toList();

  /** A change, and the ratio that plain JMH gives it on a machine with no noise. */
  record Change(String name, Supplier<Code> candidate, String figure, double ratio) {
    Finding gate(RecordedNoise noise, long seed) {
      boolean isCounter = figure.endsWith(SimulatedForks.COUNTER);
      return new SimulatedForks(new Both<>(Code::new, candidate), noise, seed, TEN_SECONDS)
              .gate(
                  SimulatedForks.sides(
                      1, !isCounter, isCounter ? List.of(SimulatedForks.COUNTER) : List.of()),
                  1)
              .stream()
              .filter(finding -> finding.name().equals("a.B.c" + figure + " (avgt)"))
              .findFirst()
              .orElseThrow();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Change> changes() {
    String bytes = ":gc.alloc.rate.norm";
    Supplier<Code> failingMore =
        () ->
            new Code() {
              @Override
              double successes() {
                return super.successes() / 1.5;
              }
            };
    return Stream.of(
        new Change("steady", Code.working(code -> 1.5), "", 1.5),
        new Change("frequent lumps", Code.pausing(50, 100), "", 1.5),
        // Three of the five iterations end with a lump, and take 1.4 s for 900 steps.
        new Change("a lump in 2 s of work", Code.pausing(500, 1900), "", 1.333),
        new Change("lumps by the clock", Code.pausingByTheClock(100, 300), "", 1.5),
        new Change("short lumps by the clock", Code.pausingByTheClock(10, 30), "", 1.5),
        // The last five seconds take two or three chunks, over 50,000 calls.
        new Change("a chunk in 2 s of work", Code.takingChunks(2e6, 1900), bytes, 2.87),
        // n steps take n + n^2 / 1334 ms, so 667 fill a second.
        new Change(
            "growth in an iteration",
            Code.working(code -> 1 + code.stepsInIteration / 667.0),
            "",
            1.5),
        // After t seconds a step takes sqrt(1 + t / 6) ms.
        new Change("growth for good", Code.working(code -> 1 + code.steps / 12_000.0), "", 1.5),
        new Change(
            "a cost from the 30,000th call",
            Code.working(code -> code.steps < 3000 ? 1 : 1.5),
            "",
            1.5),
        new Change("a thread with a long queue", Code.queueing(1.5, 1000, true), "", 1.5),
        new Change("a device", Code.queueing(1.5, 20, false), "", 1.5),
        new Change("a counter", failingMore, ":" + SimulatedForks.COUNTER, 1.5));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void everyKindOfChangeReadsAsOnPlainJmh(Change change) {
    Finding finding = change.gate(RecordedNoise.NONE, 1);
    assertThat(finding.verdict()).isEqualTo(Verdict.REGRESSED);
    assertThat(finding.estimate().value()).isCloseTo(change.ratio, withinPercentage(3));
  }

  @Slow
  @ParameterizedTest
  @MethodSource("changes")
  void andNoneOfThemPassesThroughRecordedNoise(Change change) {
    assertThat(IntStream.range(0, 20).boxed())
        .allSatisfy(
            seed ->
                assertThat(change.gate(NOISES.get(seed % NOISES.size()), seed).verdict())
                    .isEqualTo(Verdict.REGRESSED));
  }

  @Test
  void lumpsByTheClockAreNotCountedTwice() {
    Finding finding =
        new Change("", Code.pausingByTheClock(20, 300), "", 1.07).gate(RecordedNoise.NONE, 1);
    assertThat(finding.verdict()).isEqualTo(Verdict.UNCHANGED);
    assertThat(finding.estimate().value()).isCloseTo(1.07, within(0.01));
  }

  @Test
  void aLateForkThatFailsTakesBackNoRegression() {
    // Allocation has regressed at the first look, and the time needs more forks.
    Random jvms = new Random(1);
    Supplier<Code> candidate =
        () ->
            new Code() {
              private final double slowness = jvms.nextBoolean() ? 0.95 : 1.25;

              @Override
              double work() {
                return MILLI * slowness;
              }

              @Override
              double bytes() {
                return 2 * super.bytes();
              }
            };
    SimulatedForks forks =
        new SimulatedForks(new Both<>(Code::new, candidate), RecordedNoise.NONE, 1, TEN_SECONDS);
    forks.fails = (schedule, index) -> index == 11;
    assertThat(forks.gate(SimulatedForks.sides(1, false, List.of()), 1))
        .map(finding -> finding.verdict() + " " + finding.name())
        .containsExactly("regressed a.B.c:gc.alloc.rate.norm (avgt)", "unmeasured a.B.c (avgt)");
  }

  @Test
  void allocationThatRisesInSomeJvmsGetsPairsUntilItFails() {
    AtomicInteger jvms = new AtomicInteger();
    Supplier<Code> candidate =
        () -> Code.takingChunks(jvms.getAndIncrement() % 5 < 2 ? 640 : 0, 1).get();
    assertThat(new Change("", candidate, ":gc.alloc.rate.norm", 1.4).gate(RecordedNoise.NONE, 1))
        .matches(finding -> finding.verdict() == Verdict.REGRESSED)
        .matches(finding -> finding.note().matches(".* of (14|20|28|40) forks"));
  }
}
