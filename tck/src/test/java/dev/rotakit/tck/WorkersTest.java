package dev.rotakit.tck;

import static dev.rotakit.tck.Kit.brokenBesidesDiscovery;
import static dev.rotakit.tck.Kit.check;
import static dev.rotakit.tck.Kit.failsOnly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.rotakit.RotationAlgorithm;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Plugins that start threads of their own. */
@EnabledIfSystemProperty(named = "rotakit.slowTests", matches = "true")
class WorkersTest {
  private static Arguments mistake(RotationAlgorithm plugin, Rule rule, String evidence) {
    return Arguments.of(named(plugin.getClass().getSimpleName(), plugin), rule, evidence);
  }

  static Stream<Arguments> mistakes() {
    String overlap = "%s\\(.*\\) on the .* began before %s\\(.*\\) on the .* had ended";
    return Stream.of(
        mistake(
            new RacingWorkers.OneSlot(), Rule.WORKER_ORDER, overlap.formatted("stash", "stash")),
        mistake(
            new RacingWorkers.LatchOfOne(),
            Rule.WORKER_ORDER,
            overlap.formatted("reverse", "reverse")),
        mistake(
            new RacingWorkers.OverlappingShares(),
            Rule.WORKER_ORDER,
            overlap.formatted("swap", "swap")),
        mistake(
            new RacingWorkers.EarlySignal(),
            Rule.WORKER_END,
            "swap.* had not ended when the call had returned"),
        mistake(
            new RacingWorkers.TwoInSwapRanges(),
            Rule.CONFINEMENT,
            overlap.formatted("swapRanges", "swapRanges")),
        mistake(
            new CarelessWorkers.AsksForItsWorker(),
            Rule.CONFINEMENT,
            "reverse.* on the thread .*, where it is false"),
        mistake(new CarelessWorkers.StreamThatNeverAsks(), Rule.CONFINEMENT, "on the thread Fork"),
        mistake(new CarelessWorkers.StopsWaiting(), Rule.TERMINATION, "that was interrupted"),
        mistake(new CarelessWorkers.LosesTheInterrupt(), Rule.TERMINATION, "it was cleared"),
        mistake(new CarelessWorkers.StopsWaitingMidway(), Rule.TERMINATION, "as it waited"),
        mistake(new CarelessWorkers.WorkerInAField(), Rule.CONCURRENCY, "the same instance"),
        mistake(new CarelessWorkers.DropsTheFailure(), Rule.WORKER_END, "actual: +a normal return"),
        mistake(new CarelessWorkers.NoFinally(), Rule.WORKER_END, "when the call had thrown"),
        mistake(new CarelessWorkers.WaitsForEver(), Rule.WORKER_END, "every thread is blocked"),
        mistake(new CarelessWorkers.WaitsHalfASecond(), Rule.WORKER_END, "took 1200 ms"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void aMistakeIsNamed(RotationAlgorithm plugin, Rule rule, String evidence) {
    Findings findings = Kit.run(plugin, WorkerChecks::run);
    assertThat(findings.violations()).containsOnlyKeys(rule);
    assertThat(findings.violations().get(rule).explain("")).containsPattern(evidence);
  }

  static Stream<RotationAlgorithm> sound() {
    return Stream.of(new SoundWorkers.Barrier(), new SoundWorkers.Spin(), new SoundWorkers.Lock());
  }

  @ParameterizedTest
  @MethodSource("sound")
  void threadsThatAreOrderedPass(RotationAlgorithm plugin) {
    Findings findings = Kit.run(plugin, WorkerChecks::run);
    assertThat(findings.violations().values()).map(found -> found.explain("")).isEmpty();
    assertThat(findings.notes()).anyMatch(note -> note.startsWith("its workers were checked"));
  }

  @Test
  void theWholeKitFindsWhereWorkersBeginAndPassesThem() {
    Conformance outcome = check(new SoundWorkers.Latch());
    assertThat(brokenBesidesDiscovery(outcome)).as("%s", outcome.failures()).isEmpty();
    assertThat(outcome.notes())
        .anyMatch(note -> note.matches("its workers were checked from 471859. 4-byte elements up"));
  }

  @Test
  void theWholeKitNamesBothOperationsOfARaceAndTheReplay() {
    assertThat(failsOnly(Rule.WORKER_ORDER, check(new RacingWorkers.SplitSlide())))
        .containsPattern("copy\\(9, 2, \\d+\\) on the calling thread")
        .containsPattern("copy\\(.*\\) on the thread Thread-")
        .endsWith("replay:   again");
  }

  @Test
  void askingWithoutAnyWorkerIsWarnedOf() {
    Flawed asker =
        Flawed.of(
            (s, from, middle, to) -> {
              s.isShareable();
              Flawed.flip(s, from, middle, to);
            });
    Findings findings =
        Kit.run(
            asker,
            subject -> {
              subject.rotate(subject.labelled(new Input(1, 2, Setting.USUAL)));
              WorkerChecks.run(subject);
            });
    assertThat(findings.notes()).anyMatch(note -> note.contains("no worker used a sequence"));
  }
}
