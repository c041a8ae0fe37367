package dev.rotakit.gate.plan;

import java.util.Optional;

/** What one entry of a budgets file says about one cell. */
public record Budget(Cell cell, Optional<String> reference, Limits limits) {
  /** Without a reference the time is not judged, and the floor is the most useful company. */
  public String opponent() {
    String floor = Reference.MEMMOVE.toString();
    return reference.orElse(Reference.canRotate(floor, cell.type()) ? floor : cell.algorithm());
  }
}
