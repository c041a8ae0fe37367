package dev.rotakit.gate.plan;

import java.io.Serializable;

/** A cell, and the build that its contender is taken from. */
public record Side(Cell cell, Build build, boolean isBaseline) implements Serializable {
  /** Sides of one entrant run on the same classes, and so share what the JIT has learnt. */
  public record Entrant(String algorithm, Build build, boolean isBaseline) {}

  public Entrant entrant() {
    return new Entrant(cell.algorithm(), build, isBaseline);
  }

  public Side on(ElementType type, long bytes) {
    return new Side(new Cell(cell.algorithm(), type, bytes, Split.UNIFORM), build, isBaseline);
  }

  /** References are timed at their best, and so is a plugin that asks for it. */
  public boolean seesOneType() {
    return cell.algorithm().contains(Cell.ONE_TYPE) || Reference.find(cell.algorithm()).isPresent();
  }

  /** Its name in the results. */
  public Cell row() {
    return isBaseline ? cell.with(cell.algorithm() + "@baseline") : cell;
  }
}
