package dev.rotakit.gate.fork;

import dev.rotakit.gate.plan.Bout;
import dev.rotakit.gate.plan.Side;
import dev.rotakit.gate.results.Census;
import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.results.Lap;
import java.io.Serializable;

/** A line of a fork's {@link Journal}. */
public sealed interface Entry extends Serializable {
  /** A side has answered its question. */
  record Inspected(Side side, Census census) implements Entry {}

  /** A side has finished its part in a bout. */
  record Timed(Bout bout, Side side, Lap lap) implements Entry {}

  /** A side threw or did not rotate, and the fork went on without it. */
  record Failed(Side side, Failure failure) implements Entry {}

  /** The job is complete. */
  record Done() implements Entry {}
}
