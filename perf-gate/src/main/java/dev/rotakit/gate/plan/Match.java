package dev.rotakit.gate.plan;

import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A candidate timed against an opponent in the same forks, and what it is held to. */
public record Match(Side candidate, Side opponent, Limits limits, boolean acceptsCosts) {
  /**
   * Holds a cell to its earlier self.
   *
   * @param acceptsCosts whether a rise in moves, scratch or allocation is intended
   */
  public static Match againstBaseline(
      Cell cell, Build candidate, Build baseline, double tolerance, boolean acceptsCosts) {
    Limits limits =
        new Limits(
            OptionalDouble.of(1 + tolerance), OptionalDouble.empty(), OptionalDouble.empty());
    return new Match(
        new Side(cell, candidate, false), new Side(cell, baseline, true), limits, acceptsCosts);
  }

  public Cell cell() {
    return candidate.cell();
  }

  public Bout bout() {
    return new Bout(Stream.of(candidate, opponent).distinct().toList());
  }

  public boolean isAgainstBaseline() {
    return opponent.isBaseline();
  }

  public boolean isTimed() {
    return limits.ratio().isPresent();
  }

  /**
   * Matches of one group share their forks: an algorithm's against its baseline, or all budgets.
   */
  public String group() {
    return isAgainstBaseline() ? cell().algorithm() : "";
  }
}
