package dev.rotakit.gate.judge;

import dev.rotakit.gate.statistics.Estimate;
import dev.rotakit.gate.statistics.SequentialTest;

/** What an inconclusive row tells its reader. */
final class Advice {
  private Advice() {}

  /** The interval in words, or nothing if it has none. */
  static String whatIsKnown(Finding finding) {
    Estimate ratio = finding.estimate();
    if (!finding.isTimeAgainstBaseline() || Double.isNaN(ratio.high())) {
      return "";
    }
    long low = Math.round(100 * (ratio.low() - 1));
    long high = Math.round(100 * (ratio.high() - 1));
    if (Double.isNaN(ratio.low())) {
      return "slower by up to %s%%".formatted(high);
    }
    if (high <= 0) {
      return "faster by %s to %s%%".formatted(-high, -low);
    }
    return low < 0
        ? "between %s%% faster and %s%% slower".formatted(-low, high)
        : "slower by %s to %s%%".formatted(low, high);
  }

  static String whatToDo(SequentialTest test, int forks, boolean hasFailed) {
    if (!test.isAdaptive()) {
      return "without -f, the gate adds forks until it can decide";
    }
    if (test.toNextLook(forks) == 0) {
      return "run it on a quieter machine, or give it a wider limit";
    }
    return hasFailed
        ? "it gets more forks once nothing else regresses"
        : "a longer --time-limit gives it more forks";
  }
}
