package dev.rotakit.gate.rotations.plan;

import static dev.rotakit.gate.rotations.plan.Selection.orElse;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.results.Shard;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Reference;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The interleavings of a sweep, and warnings about what was asked for and cannot be measured. */
public record SweepPlan(List<Interleaving> interleavings, List<String> leftOut) {
  private static final List<Long> SIZES = List.of(1L << 10, 1L << 16, 1L << 20);

  public static SweepPlan of(AlgorithmNames names, Selection wanted, Optional<Preset> preset) {
    List<Cell> all = new ArrayList<>();
    for (ElementType type :
        orElse(wanted.types(), preset.map(Preset::types).orElse(List.of(ElementType.INT))).stream()
            .distinct()
            .toList()) {
      all.addAll(
          Cell.product(
              orElse(wanted.algorithms(), preset.map(Preset::algorithms).orElse(everyone(names))),
              List.of(type),
              orElse(wanted.sizes(), preset.map(named -> named.sizes(type)).orElse(SIZES)),
              orElse(wanted.splits(), List.of(Split.UNIFORM))));
    }
    List<Interleaving> interleavings =
        all.stream()
            .filter(SweepPlan::isPossible)
            .collect(
                Collectors.groupingBy(
                    cell -> cell.with(""),
                    LinkedHashMap::new,
                    Collectors.mapping(cell -> Side.of(names, cell), Collectors.toList())))
            .values()
            .stream()
            .map(Interleaving::new)
            .toList();
    if (interleavings.isEmpty()) {
      throw new BadInput("nothing is left to measure: no contender can rotate these types");
    }
    return new SweepPlan(
        interleavings,
        all.stream()
            .filter(cell -> wanted.algorithms().contains(cell.algorithm()) && !isPossible(cell))
            .map(cell -> cell.algorithm() + " cannot rotate " + cell.type() + "; left out")
            .distinct()
            .toList());
  }

  private static boolean isPossible(Cell cell) {
    return Reference.canRotate(Cell.spec(cell.algorithm()), cell.type());
  }

  private static List<String> everyone(AlgorithmNames names) {
    return Stream.of(
            names.own().stream(),
            Stream.of("auto"),
            Stream.of(Reference.values())
                .filter(r -> r != Reference.ONE_LINER)
                .map(Reference::toString))
        .flatMap(some -> some)
        .toList();
  }

  public List<Cell> cells() {
    return sides().map(Side::cell).toList();
  }

  /** Times from two machines do not compare, so contenders part only if shards outnumber inputs. */
  public List<Interleaving> part(Shard shard) {
    return shard.select(
        interleavings.size() >= shard.count()
            ? interleavings
            : sides().map(List::of).map(Interleaving::new).toList());
  }

  private Stream<Side> sides() {
    return interleavings.stream().flatMap(interleaving -> interleaving.sides().stream());
  }
}
