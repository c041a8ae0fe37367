package dev.rotakit.gate.cli;

import dev.rotakit.gate.bisect.Comparer;
import dev.rotakit.gate.jmh.run.Pilot;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.run.Run;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A gate that knows its two sides, and has not yet timed anything. */
interface PlannedGate {
  /**
   * How a gate departs from what its options say.
   *
   * @param names of the only figures to judge, or none for all
   * @param lines on what differs, to go before the gate's own
   * @param pilots what the pilots of earlier gates chose, to which this one adds
   */
  record Scope(
      Collection<String> names,
      Comparer.Effort effort,
      List<String> lines,
      List<String> warnings,
      Map<JmhRow.Key, Pilot.Plan> pilots,
      boolean isResumable) {
    static Scope whole(List<String> lines, List<String> warnings) {
      return new Scope(
          List.of(), Comparer.Effort.EXPLAINED, lines, warnings, new HashMap<>(), true);
    }

    Scope only(Collection<String> some) {
      return new Scope(some, effort, lines, warnings, pilots, isResumable);
    }

    /** For the second gate of a run, which need not repeat what the first says. */
    Scope silent() {
      return new Scope(names, effort, List.of(), List.of(), pilots, isResumable);
    }

    boolean profiles() {
      return effort == Comparer.Effort.EXPLAINED;
    }
  }

  DryRun dryRun(Optional<Duration> timeLimit);

  /** Refuses what cannot be run, before the report's folder is touched. */
  Run.Whole prepare();

  /** May hand over what it has so far, for a report in case it is stopped. */
  Run.Measured measure(Optional<Duration> timeLimit, Consumer<Run.Measured> keep);

  /** Is called once the verdict has been published. */
  default void finish() {}

  /** Those that the builds give to forks, whose values no report may show. */
  default Stream<String> jvmOptions() {
    return Stream.of();
  }

  /** What it adds to the page. */
  Page.Sections sections(Results results, Judgement judgement);
}
