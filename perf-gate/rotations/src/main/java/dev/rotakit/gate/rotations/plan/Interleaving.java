package dev.rotakit.gate.rotations.plan;

import dev.rotakit.gate.rotations.Cell;
import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;

/** Contenders that take turns on the same data and shifts. */
public record Interleaving(List<Side> sides) implements Serializable {
  /** The type, size and split that all sides share. */
  public Cell input() {
    return sides.get(0).cell().with("");
  }

  public Interleaving keeping(Predicate<Side> wanted) {
    return new Interleaving(sides.stream().filter(wanted).toList());
  }
}
