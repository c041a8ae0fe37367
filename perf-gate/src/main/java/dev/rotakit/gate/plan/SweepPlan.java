package dev.rotakit.gate.plan;

import static dev.rotakit.gate.plan.Selection.orElse;

import dev.rotakit.gate.io.BadInput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The bouts of a sweep, and warnings about what was asked for and cannot be measured. */
public record SweepPlan(List<Bout> bouts, List<String> leftOut) {
  private static final List<Long> SIZES = List.of(1L << 10, 1L << 16, 1L << 20);

  public static SweepPlan of(Roster roster, Selection wanted, Optional<Preset> preset) {
    List<Cell> all = new ArrayList<>();
    for (ElementType type :
        orElse(wanted.types(), preset.map(Preset::types).orElse(List.of(ElementType.INT))).stream()
            .distinct()
            .toList()) {
      all.addAll(
          Cell.product(
              orElse(wanted.algorithms(), preset.map(Preset::algorithms).orElse(everyone(roster))),
              List.of(type),
              orElse(wanted.sizes(), preset.map(named -> named.sizes(type)).orElse(SIZES)),
              orElse(wanted.splits(), List.of(Split.UNIFORM))));
    }
    List<Bout> bouts =
        all.stream()
            .filter(SweepPlan::isPossible)
            .collect(
                Collectors.groupingBy(
                    cell -> cell.with(""),
                    LinkedHashMap::new,
                    Collectors.mapping(roster::side, Collectors.toList())))
            .values()
            .stream()
            .map(Bout::new)
            .toList();
    if (bouts.isEmpty()) {
      throw new BadInput("nothing is left to measure: no contender can rotate these types");
    }
    return new SweepPlan(
        bouts,
        all.stream()
            .filter(cell -> wanted.algorithms().contains(cell.algorithm()) && !isPossible(cell))
            .map(cell -> cell.algorithm() + " cannot rotate " + cell.type() + "; left out")
            .distinct()
            .toList());
  }

  private static boolean isPossible(Cell cell) {
    return Reference.canRotate(Cell.spec(cell.algorithm()), cell.type());
  }

  private static List<String> everyone(Roster roster) {
    return Stream.of(
            roster.own().stream(),
            Stream.of("auto"),
            Stream.of(Reference.values())
                .filter(r -> r != Reference.ONE_LINER)
                .map(Reference::toString))
        .flatMap(names -> names)
        .toList();
  }

  public List<Cell> cells() {
    return sides().map(Side::cell).toList();
  }

  /** Times from two machines do not compare, so a bout is split only if shards outnumber bouts. */
  public List<Bout> part(Shard shard) {
    return shard.select(
        bouts.size() >= shard.count() ? bouts : sides().map(List::of).map(Bout::new).toList());
  }

  private Stream<Side> sides() {
    return bouts.stream().flatMap(bout -> bout.sides().stream());
  }
}
