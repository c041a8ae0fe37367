package dev.rotakit.gate.rotations.plan;

import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Reference;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.loading.Build;
import java.io.Serializable;

/** A cell, and the build that its contender is taken from. */
public record Side(Cell cell, Build build, boolean isBaseline) implements Serializable {
  /** Sides of one contender run on the same classes, and so share what the JIT has learnt. */
  public record Contender(String algorithm, Build build, boolean isBaseline) {}

  public static Side of(AlgorithmNames names, Cell cell) {
    return new Side(cell, names.serves(cell.algorithm()) ? names.build() : Build.BUILT_IN, false);
  }

  public Contender contender() {
    return new Contender(cell.algorithm(), build, isBaseline);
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
