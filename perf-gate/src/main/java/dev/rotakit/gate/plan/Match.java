package dev.rotakit.gate.plan;

import java.util.OptionalDouble;

/** A cell timed against an opponent in the same forks, and what it is held to. */
public record Match(Cell cell, Build build, Entrant opponent, Limits limits, Kind kind) {
  /** Why the two meet. */
  public enum Kind {
    BUDGET,
    BASELINE,
    /** Against the baseline, with a rise in moves declared as intended. */
    BASELINE_ACCEPTING_MOVES
  }

  public static Match againstBaseline(
      Cell cell, Build candidate, Build baseline, double tolerance, boolean acceptMoves) {
    Limits limits =
        new Limits(
            OptionalDouble.of(1 + tolerance), OptionalDouble.empty(), OptionalDouble.empty());
    return new Match(
        cell,
        candidate,
        new Entrant(cell.algorithm(), baseline),
        limits,
        acceptMoves ? Kind.BASELINE_ACCEPTING_MOVES : Kind.BASELINE);
  }

  public boolean isAgainstBaseline() {
    return kind != Kind.BUDGET;
  }

  public boolean countsMoves() {
    return isAgainstBaseline() || limits.movesPerElement().isPresent();
  }

  /** The opponent's row in the results. */
  public Cell opponentCell() {
    return cell.with(opponent.algorithm() + (isAgainstBaseline() ? "@baseline" : ""));
  }
}
