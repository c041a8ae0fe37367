package dev.rotakit.gate.rotations.timing;

import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.rotations.driver.ExactCosts;
import dev.rotakit.gate.rotations.plan.Side;
import java.io.Serializable;

/** What an iteration tells the host, beside JMH's time. */
public sealed interface Report extends Serializable {
  /** A side has been inspected. */
  record Inspected(Side side, ExactCosts costs) implements Report {}

  /** A side threw or did not rotate when it was inspected, and the fork went on without it. */
  record Failed(Side side, Failure failure) implements Report {}

  /**
   * The iteration was a turn that counts. There are thousands, so it has only indices.
   *
   * @param interleaving among those of the job
   * @param side among those of the interleaving
   * @param block the fifth of the fork in which it ran
   */
  record Timed(int interleaving, int side, int block, TurnUsage usage) implements Report {}
}
