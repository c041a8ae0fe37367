package dev.rotakit.gate.plan;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;

/** Contenders that take turns on the same data and shifts. */
public record Bout(List<Side> sides) implements Serializable {
  /** The type, size and split that all sides share. */
  public Cell input() {
    return sides.get(0).cell().with("");
  }

  public Bout keeping(Predicate<Side> wanted) {
    return new Bout(sides.stream().filter(wanted).toList());
  }
}
