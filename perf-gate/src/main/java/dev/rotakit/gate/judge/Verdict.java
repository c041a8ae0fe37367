package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.statistics.Estimate;

/** What is said of one figure, gravest first. */
public enum Verdict {
  /** Confidently past the tolerance or the budget. */
  REGRESSED,
  /** The code gave a wrong result. */
  WRONG,
  /** In the baseline and not in the candidate. */
  MISSING,
  /**
   * A fork crashed, hung or gave nothing, or the scores cannot be compared. No option makes this a
   * pass.
   */
  UNMEASURED,
  INCONCLUSIVE,
  /** A rise in an exact cost, or a benchmark that is gone, declared as intended. */
  ACCEPTED,
  IMPROVED,
  NEW,
  UNCHANGED,
  WITHIN_BUDGET;

  /** For a ratio of costs, where the limit is 1 plus the tolerance. */
  static Verdict of(Estimate ratio, double limit) {
    // An unknown bound fails every comparison, and so decides nothing.
    if (ratio.low() > limit) {
      return REGRESSED;
    }
    return ratio.high() < 1 / limit ? IMPROVED : ratio.high() <= limit ? UNCHANGED : INCONCLUSIVE;
  }

  public boolean fails() {
    return this == REGRESSED || this == WRONG || this == MISSING;
  }

  public boolean isUndecided() {
    return this == UNMEASURED || this == INCONCLUSIVE;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
