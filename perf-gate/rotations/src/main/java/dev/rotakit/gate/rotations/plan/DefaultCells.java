package dev.rotakit.gate.rotations.plan;

import static dev.rotakit.gate.rotations.plan.Selection.orElse;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Reference;
import dev.rotakit.gate.rotations.Split;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The cells on which an algorithm meets its baseline. */
final class DefaultCells {
  /** The cost of a call; a short and a long run in the first cache; the second; the third. */
  private static final List<Long> SIZES = List.of(64L, 1L << 10, 8L << 10, 64L << 10, 4L << 20);

  /** On a wide type, so that an element-by-element algorithm gets through it in time. */
  private static final long OUT_OF_CACHE = 128L << 20;

  private DefaultCells() {}

  static List<Cell> of(String algorithm, Selection wanted) {
    List<String> one = List.of(algorithm);
    List<Cell> cells = new ArrayList<>();
    for (long bytes : orElse(wanted.sizes(), SIZES)) {
      // A size that no type fits is left for int to refuse.
      List<ElementType> fitting =
          orElse(
              ElementType.USUAL.stream().filter(type -> Cell.fits(type, bytes)).toList(),
              List.of(ElementType.INT));
      cells.addAll(
          Cell.product(
              one,
              orElse(wanted.types(), fitting),
              List.of(bytes),
              orElse(wanted.splits(), List.of(Split.UNIFORM))));
    }
    if (wanted.sizes().isEmpty() && wanted.splits().isEmpty()) {
      Stream.of(
              List.of(new Cell(algorithm, ElementType.LONG, OUT_OF_CACHE, Split.UNIFORM)),
              Cell.product(one, List.of(ElementType.INT), List.of(1L << 10), Split.SPECIAL),
              Cell.product(
                  one,
                  List.of(ElementType.BYTE, ElementType.LONG),
                  List.of(64L << 10),
                  Split.SPECIAL))
          .flatMap(List::stream)
          .filter(wanted::admits)
          .forEach(cells::add);
    }
    List<Cell> possible =
        cells.stream()
            .filter(cell -> Reference.canRotate(Cell.spec(algorithm), cell.type()))
            .distinct()
            .toList();
    if (possible.isEmpty()) {
      throw new BadInput(algorithm + " cannot rotate " + wanted.types());
    }
    return possible;
  }
}
