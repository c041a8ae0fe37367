package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Names;

/** What is said of one figure, gravest first. */
public enum Verdict {
  /** Confidently past the tolerance or the budget. */
  REGRESSED,
  /** The contender did not rotate. */
  WRONG,
  /** In the baseline and not in the candidate. */
  MISSING,
  /**
   * A fork crashed, hung or gave nothing, or the scores cannot be compared. No option makes this a
   * pass.
   */
  UNMEASURED,
  INCONCLUSIVE,
  /** More moves, scratch or allocation, or a benchmark that is gone, declared as intended. */
  ACCEPTED,
  IMPROVED,
  NEW,
  UNCHANGED,
  WITHIN_BUDGET;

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
