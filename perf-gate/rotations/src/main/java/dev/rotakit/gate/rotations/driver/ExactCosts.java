package dev.rotakit.gate.rotations.driver;

import java.io.Serializable;
import java.util.List;

/** What is exact about one side, and so is found only once. Moves are NaN if not counted. */
public record ExactCosts(double movesPerElement, boolean hasRawPath, List<Probe> probes)
    implements Serializable {
  /**
   * One rotation of a sequence without storage.
   *
   * @param moves NaN if it was cut short, having taken too many steps
   * @param allocatedBytes infinite if memory ran out
   * @param failure what it threw, or empty
   */
  public record Probe(
      int elementBytes,
      long length,
      long shift,
      double moves,
      long scratchBytes,
      double allocatedBytes,
      long steps,
      String failure)
      implements Serializable {}
}
