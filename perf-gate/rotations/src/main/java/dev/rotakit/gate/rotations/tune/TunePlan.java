package dev.rotakit.gate.rotations.tune;

import static dev.rotakit.gate.rotations.plan.Selection.orElse;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Sizes;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.plan.Selection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Who competes with the default, and on what.
 *
 * @param plugins those of the candidates that are not built in
 * @param maxScratch in bytes
 */
public record TunePlan(
    List<String> candidates, Set<String> plugins, List<SizeClass> classes, long maxScratch) {
  public static final String DEFAULT = "auto";

  /** It takes cores from the application, which only its owner can allow. */
  private static final String ON_REQUEST = "parallel";

  private static final List<ElementType> ARRAYS =
      List.copyOf(EnumSet.range(ElementType.BOOLEAN, ElementType.OBJECT));

  private static final List<Long> SIZES =
      Stream.of("1KiB", "8KiB", "64KiB", "256KiB", "1MiB", "4MiB", "16MiB", "64MiB")
          .map(Sizes::parse)
          .toList();

  /** Beside the defaults. They span the first- and second-level caches of today's processors. */
  private static final Map<String, List<String>> OPTION_VALUES =
      Map.of(
          "tower",
          List.of("block=4KiB", "block=8KiB", "block=16KiB", "block=32KiB", "block=256KiB"),
          "block-cycle",
          List.of("buffer=32KiB:batch=32KiB", "buffer=256KiB:batch=16KiB"),
          "buffered-trinity",
          List.of("buffer=32KiB"),
          "buffered-triple-reverse",
          List.of("buffer=32KiB"));

  public static TunePlan of(
      AlgorithmNames names, AlgorithmNames builtIns, Selection wanted, long maxScratch) {
    wanted.algorithms().forEach(TunePlan::requireSelectable);
    List<String> everyone =
        Stream.concat(names.own().stream(), builtIns.own().stream())
            .filter(name -> !name.equals(ON_REQUEST))
            .toList();
    List<String> candidates =
        orElse(wanted.algorithms(), everyone).stream()
            .filter(name -> !name.equals(DEFAULT))
            .flatMap(TunePlan::withOptionValues)
            .distinct()
            .toList();
    if (candidates.isEmpty()) {
      throw new BadInput("--algorithms names no rival to " + DEFAULT);
    }
    List<Long> sizes = orElse(wanted.sizes(), SIZES).stream().distinct().sorted().toList();
    return new TunePlan(
        candidates,
        candidates.stream()
            .filter(name -> names.owns(name) && !names.build().equals(Build.BUILT_IN))
            .collect(Collectors.toSet()),
        orElse(wanted.types(), ARRAYS).stream()
            .distinct()
            .flatMap(type -> SizeClass.of(requireArray(type), sizes).stream())
            .toList(),
        maxScratch);
  }

  private static Stream<String> withOptionValues(String name) {
    Stream<String> values =
        name.equals(ON_REQUEST)
            ? Stream.of(2, 4, 16)
                .filter(threads -> threads < Runtime.getRuntime().availableProcessors())
                .map(threads -> "threads=" + threads)
            : OPTION_VALUES.getOrDefault(name, List.of()).stream();
    return Stream.concat(Stream.of(name), values.map(value -> name + ":" + value));
  }

  private static void requireSelectable(String name) {
    if (!Cell.spec(name).equals(name) || !Cell.isAlgorithm(name)) {
      throw new BadInput("'" + name + "' is no algorithm that a profile can name");
    }
  }

  private static ElementType requireArray(ElementType type) {
    if (!ARRAYS.contains(type)) {
      throw new BadInput("a profile covers arrays, and not " + type + "; choose from " + ARRAYS);
    }
    return type;
  }

  /** The default on every input that may be timed. */
  public List<Cell> inputs() {
    return classes.stream()
        .flatMap(c -> Stream.concat(Stream.of(c.input()), c.upper().stream().map(e -> e.endCell())))
        .map(input -> input.with(DEFAULT))
        .toList();
  }
}
