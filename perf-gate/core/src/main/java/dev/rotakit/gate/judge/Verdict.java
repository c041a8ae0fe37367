package dev.rotakit.gate.judge;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.statistics.Estimate;

/** What is said of one figure, gravest first. */
public enum Verdict {
  /** Confidently past the tolerance or the budget. */
  REGRESSED,
  /** Not shown to be as much faster as was expected. */
  NOT_FASTER,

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
  /** A slowdown, a rise in an exact cost, or a benchmark that is gone, declared as intended. */
  ACCEPTED,
  IMPROVED,
  NEW,
  UNCHANGED,
  WITHIN_BUDGET;

  /** For a ratio of costs, where the limit is 1 plus the tolerance or less the expected gain. */
  public static Verdict of(Estimate ratio, double limit) {
    // An unknown bound fails every comparison, and so decides nothing.
    if (ratio.low() > limit) {
      return REGRESSED;
    }
    return ratio.high() < Math.min(limit, 1 / limit)
        ? IMPROVED
        : ratio.high() <= limit ? UNCHANGED : INCONCLUSIVE;
  }

  public boolean fails() {
    return this == REGRESSED || this == NOT_FASTER || this == WRONG || this == MISSING;
  }

  public boolean isUndecided() {
    return this == UNMEASURED || this == INCONCLUSIVE;
  }

  @JsonValue
  @Override
  public String toString() {
    return Names.of(this);
  }
}
