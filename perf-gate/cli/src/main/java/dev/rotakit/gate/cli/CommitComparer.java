package dev.rotakit.gate.cli;

import com.google.common.collect.Maps;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.Pilot;
import dev.rotakit.gate.bisect.Comparer;
import dev.rotakit.gate.checkout.Checkout;
import dev.rotakit.gate.checkout.Commit;
import dev.rotakit.gate.command.Effort;
import dev.rotakit.gate.command.Gate;
import dev.rotakit.gate.command.Scope;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.results.JmhRow;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs a bisection's gates, and publishes none of them. */
final class CommitComparer implements Comparer {
  private final Checkout checkout;
  private final CheckoutGates gates;
  private final Map<JmhRow.Key, Pilot.Plan> pilots = new HashMap<>();
  private Optional<Gate> ends = Optional.empty();

  CommitComparer(Checkout checkout, CheckoutGates gates) {
    this.checkout = checkout;
    this.gates = gates;
  }

  @Override
  public JudgedRun compare(Commit before, Commit after, Collection<String> names, Effort effort) {
    Gate gate = plan(before, after, names, effort);
    if (names.isEmpty()) {
      ends = Optional.of(gate);
    }
    List<JudgedRun> outcome = new ArrayList<>();
    gates.perform(
        gate,
        (results, judgement) -> {
          outcome.add(new JudgedRun(results, judgement));
          return judgement.outcome().exitCode;
        });
    return outcome.get(0);
  }

  @Override
  public boolean mayDiffer(Commit before, Commit after, String name) {
    DryRun dry = plan(before, after, List.of(name), Effort.ROUGH).dryRun(Optional.empty());
    return !dry.timed().isEmpty() || !dry.untimed().stream().allMatch(Finding::isUntimed);
  }

  private Gate plan(Commit before, Commit after, Collection<String> names, Effort effort) {
    return gates.between(
        new Both<>(before, after).map(checkout::treeOf),
        new Scope(
            names,
            effort,
            CheckoutGates.linesOn(new Both<>(before, after)),
            List.of(),
            /* isResumable= */ false),
        pilotsFor(effort));
  }

  /**
   * Only the pilots between the two ends are kept, since only they are sure to have met the
   * slowdown. A search that noise has misled, or that goes on, gets new ones.
   */
  private Map<JmhRow.Key, Pilot.Plan> pilotsFor(Effort effort) {
    return switch (effort) {
      case SCREENING -> pilots;
      case ROUGH -> new HashMap<>(Maps.transformValues(pilots, Pilot.Plan::forAnEstimate));
      case FULL -> new HashMap<>();
      case EXPLAINED -> new HashMap<>(pilots);
    };
  }

  /** A plugin is drawn as the bad commit has it. */
  Page.Sections sections(JudgedRun shown) {
    return ends.orElseThrow().sections(shown.results(), shown.judgement());
  }
}
