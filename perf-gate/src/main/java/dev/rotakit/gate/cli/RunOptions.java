package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.Secrets;
import dev.rotakit.gate.results.Shard;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.ElementType;
import dev.rotakit.gate.rotation.Split;
import dev.rotakit.gate.rotation.driver.AlgorithmNames;
import dev.rotakit.gate.rotation.measure.CellSettings;
import dev.rotakit.gate.rotation.measure.Memory;
import dev.rotakit.gate.rotation.plan.Selection;
import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.run.Run;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code sweep} and {@code gate} measure. An empty list means the command's default. */
final class RunOptions {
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

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Measure only this part; report merges the parts.")
  Shard shard = Shard.WHOLE;

  @Mixin TimingOptions forks;

  Selection selection(AlgorithmNames names) {
    return Selection.parse(names, algorithms, types, sizes, splits);
  }

  /** Refuses cells that this machine cannot hold. */
  Run run(List<Cell> cells, CellSettings settings, OutputOptions output, Console console) {
    Memory.requireRoomFor(cells, Machine.memoryBytes());
    return run(settings.jvmArgs(), console.secrets(), output, console);
  }

  Run run(List<String> jvmArgs, Secrets secrets, OutputOptions output, Console console) {
    return new Run(
        console.commandLine(), secrets, forks.seed, jvmArgs, shard, output.folder(), console.err());
  }
}
