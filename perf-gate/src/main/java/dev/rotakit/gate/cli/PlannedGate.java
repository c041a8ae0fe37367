package dev.rotakit.gate.cli;

import dev.rotakit.gate.bisect.Comparer;
import dev.rotakit.gate.jmh.run.Pilot;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;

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

    boolean profiles() {
      return effort == Comparer.Effort.EXPLAINED;
    }
  }

  DryRun dryRun();

  /** Returns the exit code that {@code publish} gives. */
  int perform(ToIntBiFunction<Results, Judgement> publish);

  /** What it adds to the page. */
  Page.Sections sections(Results results, Judgement judgement);
}
