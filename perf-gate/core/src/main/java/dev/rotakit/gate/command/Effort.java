package dev.rotakit.gate.command;

/** How much a gate may cost. */
public enum Effort {
  /** A few pairs, for an estimate. */
  ROUGH,
  /** Until it can tell what is slower, which a later gate must confirm. */
  SCREENING,
  /** Until it can decide. */
  FULL,
  /** The same, with a profile of what regressed. */
  EXPLAINED
}
