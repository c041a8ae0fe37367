package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.plan.Selection;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code sweep} and {@code gate} measure. An empty list means the command's default. */
public final class CellOptions {
  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "NAME",
      description =
          "Algorithms, with options if wanted, and references: guava, commons-lang, collections-rotate, copy-idiom, memmove, one-liner; and auto@profile, which follows -Drotakit.profile in --jvm-args.")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--types",
      split = ",",
      paramLabel = "TYPE",
      description = "Of ${COMPLETION-CANDIDATES}.")
  private List<ElementType> types = new ArrayList<>();

  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "SIZE",
      description = "Array sizes in bytes, such as 1KiB,16MiB.")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--splits",
      split = ",",
      paramLabel = "SPLIT",
      description = "Of ${COMPLETION-CANDIDATES}.")
  private List<Split> splits = new ArrayList<>();

  @Mixin SeedOption seed;

  Selection selection(AlgorithmNames names) {
    return Selection.parse(names, algorithms, types, sizes, splits);
  }
}
