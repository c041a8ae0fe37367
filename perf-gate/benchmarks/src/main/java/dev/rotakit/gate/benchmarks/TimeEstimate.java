package dev.rotakit.gate.benchmarks;

import com.google.common.collect.Comparators;
import dev.rotakit.gate.benchmarks.forks.Pilot;
import dev.rotakit.gate.benchmarks.forks.Stretch;
import dev.rotakit.gate.benchmarks.forks.TrialTurns;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.run.SamplingLoop;
import dev.rotakit.gate.statistics.SequentialTest;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Mode;

/** How long a run will take, as far as annotations and options tell before any fork has run. */
record TimeEstimate(List<GatedBenchmark> benchmarks, JmhArgs args, SequentialTest test) {
  /** What the pilot chooses for a benchmark that is warm within a second. */
  private static final Iterations USUAL_WARM_UP =
      Iterations.filling(Duration.ofMillis(1500), Pilot.TURN);

  private static final Iterations USUAL_MEASUREMENT =
      Iterations.filling(Pilot.MEASUREMENT, Pilot.TURN);

  /** To start and end the two JVMs of a pair. */
  private static final Duration JVM_TIME = Duration.ofSeconds(1);

  /** If every benchmark is steady and unchanged. */
  Duration ifSteady() {
    return timeFor(test.isAdaptive() ? SequentialTest.EARLY : test.firstLook());
  }

  /** Every benchmark that has changed or is noisy takes at least this. */
  Duration ofFirstLooks() {
    return timeFor(test.firstLook());
  }

  /** The total is that of the suite, of which these are a part. */
  String announcement(int total, Optional<Duration> timeLimit) {
    Duration steady = ifSteady();
    Duration limit =
        timeLimit.orElse(SamplingLoop.usualLimit(ofFirstLooks(), /* isOneByOne= */ true));
    Duration noisy = Collections.min(List.of(limit, timeFor(Collections.max(test.looks()))));
    return "%s%s benchmark%s to time: about %s%s. %s"
        .formatted(
            benchmarks.size(),
            total > benchmarks.size() ? " of " + total : "",
            total == 1 ? "" : "s",
            inWords(steady),
            minutes(noisy) > minutes(steady)
                ? ", or up to %s if %s noisy"
                    .formatted(inWords(noisy), benchmarks.size() == 1 ? "it is" : "they are")
                : "",
            limit.compareTo(steady) < 0
                ? "--time-limit may leave some unmeasured."
                : "Slow setups or warm-ups, rare pauses and costs that grow add to that.");
  }

  private static String inWords(Duration time) {
    long minutes = minutes(time);
    return minutes < 60 ? minutes + " min" : "%s h %s min".formatted(minutes / 60, minutes % 60);
  }

  private Duration timeFor(int pairs) {
    return benchmarks.stream()
        .map(benchmark -> timeFor(benchmark, pairs))
        .reduce(Duration.ZERO, Duration::plus);
  }

  private Duration timeFor(GatedBenchmark benchmark, int pairs) {
    int withoutAPilot = Math.max(pairs, test.firstLook());
    // Single shots have no pilot, and their time is unknown until they run.
    if (benchmark.listed().is(Mode.SingleShotTime)) {
      return pair(USUAL_WARM_UP, USUAL_MEASUREMENT).multipliedBy(withoutAPilot);
    }
    Stretch stretch = Stretch.of(benchmark.sides(), args);
    Phases watched = stretch.watched();
    Duration whole = pair(watched.warmUp(), watched.measurement());
    if (TrialTurns.whyNoTurns(benchmark.sides()).isPresent()) {
      return whole.multipliedBy(withoutAPilot);
    }
    // A pilot tries each side alone, and then runs one long pair. Sides of one thread run at once.
    int inARow = benchmark.listed().key().threads() == 1 ? 1 : 2;
    Duration pilot = JVM_TIME.multipliedBy(2).plus(Pilot.length(stretch).multipliedBy(inARow));
    Duration usual =
        (args.warmUp().isComplete() ? watched.warmUp() : USUAL_WARM_UP)
            .total()
            .multipliedBy(inARow)
            .plus(USUAL_MEASUREMENT.total().multipliedBy(2))
            .plus(JVM_TIME);
    return (args.measurement().isComplete() ? whole : Comparators.min(whole, usual))
        .multipliedBy(pairs)
        .plus(pilot);
  }

  private static Duration pair(Iterations warmUp, Iterations measurement) {
    return warmUp.total().plus(measurement.total()).multipliedBy(2).plus(JVM_TIME);
  }

  private static long minutes(Duration time) {
    return Math.max(1, time.plusSeconds(30).toMinutes());
  }
}
