package dev.rotakit.gate.cli;

import dev.rotakit.gate.bisect.Comparer;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.results.Results;
import java.util.Collection;
import java.util.List;
import java.util.function.ToIntBiFunction;

/** A gate that knows its two sides, and has not yet timed anything. */
interface PlannedGate {
  /**
   * How a gate departs from what its options say.
   *
   * @param names of the only figures to judge, or none for all
   * @param lines on what differs, to go before the gate's own
   */
  record Scope(
      Collection<String> names, Comparer.Effort effort, List<String> lines, List<String> warnings) {
    static final Scope WHOLE =
        new Scope(List.of(), Comparer.Effort.EXPLAINED, List.of(), List.of());

    boolean profiles() {
      return effort == Comparer.Effort.EXPLAINED;
    }
  }

  DryRun dryRun();

  /** Returns the exit code that {@code publish} gives. */
  int perform(ToIntBiFunction<Results, Judgement> publish);

  /** Those that the page may draw. */
  ClassLoader plugins();
}
