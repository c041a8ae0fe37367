package dev.rotakit.gate.rotation.timing;

import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.results.ForkTiming;
import dev.rotakit.gate.rotation.driver.ExactCosts;
import dev.rotakit.gate.rotation.plan.Interleaving;
import dev.rotakit.gate.rotation.plan.Side;
import java.io.Serializable;

/** A line of a fork's {@link EventLog}. */
public sealed interface ForkEvent extends Serializable {
  /** A side has been inspected. */
  record Inspected(Side side, ExactCosts costs) implements ForkEvent {}

  /** A side has finished its part in an interleaving. */
  record Timed(Interleaving interleaving, Side side, ForkTiming timing) implements ForkEvent {}

  /** A side threw or did not rotate, and the fork went on without it. */
  record Failed(Side side, Failure failure) implements ForkEvent {}

  /** The job is complete. */
  record Done() implements ForkEvent {}
}
