package dev.rotakit.gate.plan;

import java.util.List;

/** The names that can be measured with one build. */
public interface Roster {
  Build build();

  /** The algorithms of the build itself, without the built-ins that it sits beside. */
  List<String> own();

  /** The class that provides one of {@link #own}. */
  String providerOf(String algorithm);

  /** Returns the normal form of a name, having checked it and its options. */
  String resolve(String given);

  default boolean owns(String algorithm) {
    return own().contains(Cell.baseName(algorithm));
  }

  /** A profile may name any of its algorithms. */
  default boolean serves(String algorithm) {
    return owns(algorithm) || Cell.spec(algorithm).equals(Cell.FOLLOWS_PROFILE);
  }

  default Side side(Cell cell) {
    return new Side(cell, serves(cell.algorithm()) ? build() : Build.BUILT_IN, false);
  }
}
