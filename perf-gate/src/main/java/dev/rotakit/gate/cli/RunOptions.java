package dev.rotakit.gate.cli;

import dev.rotakit.gate.measure.Run;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Roster;
import dev.rotakit.gate.plan.Selection;
import dev.rotakit.gate.plan.Shard;
import dev.rotakit.gate.plan.Split;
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
  private Shard shard = Shard.WHOLE;

  @Mixin private ForkOptions forks;

  Selection selection(Roster roster) {
    return Selection.parse(roster, algorithms, types, sizes, splits);
  }

  Run run(JvmOptions jvm, OutputOptions output, Console console) {
    return new Run(
        console.commandLine(), forks.settings(jvm, console), shard, output.folder(), console.err());
  }
}
