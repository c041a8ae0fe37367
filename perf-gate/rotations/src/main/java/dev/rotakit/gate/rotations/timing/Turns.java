package dev.rotakit.gate.rotations.timing;

/** Where the benchmark's fixtures get the work of each iteration. */
public interface Turns {
  /** The last thing before JMH starts its clock. */
  CellTurn startTurn();

  /** The first thing after JMH has stopped it. */
  default void endTurn() {}
}
