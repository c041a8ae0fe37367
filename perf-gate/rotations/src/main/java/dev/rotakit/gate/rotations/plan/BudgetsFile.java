package dev.rotakit.gate.rotations.plan;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Reference;
import dev.rotakit.gate.rotations.Sizes;
import dev.rotakit.gate.rotations.Split;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads budgets strictly, since a key that is silently ignored is a check that cannot fail. */
public final class BudgetsFile {
  private static final int VERSION = 1;
  private static final Path IN_REPOSITORY = Path.of("perf-gate", "budgets.json");

  /** What one entry says about one cell. */
  public record Budget(Cell cell, Optional<String> reference, Limits limits) {
    /** Without a reference the time is not judged, and the floor is the most useful company. */
    String control() {
      String floor = Reference.MEMMOVE.toString();
      return reference.orElse(Reference.canRotate(floor, cell.type()) ? floor : cell.algorithm());
    }
  }

  private BudgetsFile() {}

  /** The committed budgets, if the folder is inside a Rotakit checkout. */
  public static Optional<Path> around(Path folder) {
    return Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent)
        .map(ancestor -> ancestor.resolve(IN_REPOSITORY))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /**
   * Returns a budget for each cell named.
   *
   * @param resolve returns a contender's normal name, or throws {@link BadInput}
   */
  public static List<Budget> read(Path file, UnaryOperator<String> resolve) {
    Json root = JsonFile.read(file);
    root.allowOnly("version", "budgets");
    root.requireVersion(VERSION);
    return list(root.required("budgets")).stream()
        .flatMap(entry -> entry(entry, resolve))
        .distinct()
        .toList();
  }

  private static Stream<Budget> entry(Json entry, UnaryOperator<String> resolve) {
    entry.allowOnly(
        "algorithm",
        "types",
        "sizes",
        "splits",
        "reference",
        "maxRatio",
        "maxMovesPerElement",
        "maxAllocatedBytes");
    String algorithm = entry.required("algorithm").as(resolve);
    Optional<String> reference = entry.optional("reference").map(name -> name.as(resolve));
    List<ElementType> types = each(entry.required("types"), ElementType::parse);
    List<Long> sizes = each(entry.required("sizes"), Sizes::parse);
    List<Split> splits =
        entry
            .optional("splits")
            .map(names -> each(names, Split::parse))
            .orElse(List.of(Split.UNIFORM));
    Limits limits = limits(entry);
    if (reference.isPresent() != limits.ratio().isPresent()) {
      throw entry.error("'reference' and 'maxRatio' go together");
    }
    if (limits.movesPerElement().isPresent() && !Cell.isAlgorithm(Cell.spec(algorithm))) {
      throw entry.error(algorithm + " is a reference, whose moves cannot be counted");
    }
    for (ElementType type : types) {
      for (String name : List.of(algorithm, reference.orElse(algorithm))) {
        if (!Reference.canRotate(Cell.spec(name), type)) {
          throw entry.error(name + " cannot rotate " + type + ", so this budget matches nothing");
        }
      }
    }
    try {
      return Cell.product(List.of(algorithm), types, sizes, splits).stream()
          .map(cell -> new Budget(cell, reference, limits));
    } catch (BadInput e) {
      throw entry.required("sizes").error(String.valueOf(e.getMessage()));
    }
  }

  private static Limits limits(Json entry) {
    Limits limits =
        new Limits(
            limit(entry, "maxRatio", BudgetsFile::positive),
            limit(entry, "maxMovesPerElement", BudgetsFile::positive),
            limit(entry, "maxAllocatedBytes", value -> value.as(Sizes::parse)));
    if (Stream.of(limits.ratio(), limits.movesPerElement(), limits.allocatedBytes())
        .allMatch(OptionalDouble::isEmpty)) {
      throw entry.error("no limit; give maxRatio, maxMovesPerElement or maxAllocatedBytes");
    }
    return limits;
  }

  private static OptionalDouble limit(Json entry, String key, ToDoubleFunction<Json> parser) {
    return entry.optional(key).stream().mapToDouble(parser).findFirst();
  }

  private static double positive(Json value) {
    if (value.number() > 0) {
      return value.number();
    }
    throw value.error("expected a number above 0, not " + value.text());
  }

  private static <T> List<T> each(Json values, Function<String, T> parser) {
    return list(values).stream().map(value -> value.as(parser)).toList();
  }

  private static List<Json> list(Json values) {
    if (values.elements().isEmpty()) {
      throw values.error("an empty list matches nothing");
    }
    return values.elements();
  }
}
