package dev.rotakit.gate.bisect;

import dev.rotakit.gate.checkout.Commit;
import dev.rotakit.gate.judge.Finding;
import java.util.List;

/**
 * A slowdown that a whole gate has confirmed between two commits.
 *
 * @param suspects the commit that made it, after any before it that could not be measured
 */
public record Step(Commit before, List<Commit> suspects, Comparer.JudgedRun outcome) {
  public Commit after() {
    return suspects.get(suspects.size() - 1);
  }

  /** Worst first. */
  List<Finding> regressions() {
    return Bisection.regressionsOf(outcome);
  }
}
