package dev.rotakit.gate.rotations.plan;

import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Sizes;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import java.util.List;

/** The cells that the user asked for. An empty list means the command's default. */
public record Selection(
    List<String> algorithms, List<ElementType> types, List<Long> sizes, List<Split> splits) {
  /** Checks the names and sizes as the user typed them. */
  public static Selection parse(
      AlgorithmNames names,
      List<String> algorithms,
      List<ElementType> types,
      List<String> sizes,
      List<Split> splits) {
    return new Selection(
        algorithms.stream().map(names::resolve).toList(),
        types,
        sizes.stream().map(Sizes::parse).toList(),
        splits);
  }

  public static <T> List<T> orElse(List<T> given, List<T> fallback) {
    return given.isEmpty() ? fallback : given;
  }

  boolean admits(Cell cell) {
    return (admits(algorithms, cell.algorithm())
            || algorithms.contains(Cell.baseName(cell.algorithm())))
        && admits(types, cell.type())
        && admits(sizes, cell.bytes())
        && admits(splits, cell.split());
  }

  private static <T> boolean admits(List<T> wanted, T value) {
    return wanted.isEmpty() || wanted.contains(value);
  }
}
