package dev.rotakit.gate.rotations.timing;

import dev.rotakit.gate.rotations.plan.Side;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The work of one iteration.
 *
 * @param side who is to blame if the fork ends in it
 * @param prepare runs untimed
 */
record Task(Optional<Side> side, Supplier<CellTurn> prepare, Ending ending) {
  static final Task EMPTY =
      new Task(Optional.empty(), () -> CellTurn.EMPTY, (nanos, usage) -> Optional.empty());

  /** Hears how the turn went, and says what the host should know. */
  interface Ending {
    Optional<Report> after(long nanos, TurnUsage usage);
  }
}
