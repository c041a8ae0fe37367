package dev.rotakit.gate.rotation.timing;

import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.rotation.driver.ExactCosts;
import dev.rotakit.gate.rotation.plan.Interleaving;
import dev.rotakit.gate.rotation.plan.Side;
import java.io.Serializable;

/** A line of a fork's {@link EventLog}. */
public sealed interface LoggedEvent extends Serializable {
  /** A side has been inspected. */
  record Inspected(Side side, ExactCosts costs) implements LoggedEvent {}

  /** A side has finished its part in an interleaving. */
  record Timed(Interleaving interleaving, Side side, Timing timing) implements LoggedEvent {}

  /** A side threw or did not rotate, and the fork went on without it. */
  record Failed(Side side, Failure failure) implements LoggedEvent {}

  /** The job is complete. */
  record Done() implements LoggedEvent {}
}
