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

  default Side side(Cell cell) {
    boolean needsTheBuild =
        owns(cell.algorithm()) || Cell.spec(cell.algorithm()).equals(Cell.FOLLOWS_PROFILE);
    return new Side(cell, needsTheBuild ? build() : Build.BUILT_IN, false);
  }
}
