package dev.rotakit.gate.cli;

import dev.rotakit.gate.measure.ForkSettings;
import dev.rotakit.gate.measure.Run;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Roster;
import dev.rotakit.gate.plan.Selection;
import dev.rotakit.gate.plan.Shard;
import dev.rotakit.gate.plan.Sizes;
import dev.rotakit.gate.plan.Split;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code sweep} and {@code gate} measure. An empty list means the command's default. */
final class RunOptions {
  static final long DEFAULT_SEED = 1;

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "NAME",
      description =
          "Algorithms, with options if wanted, and references: guava, commons-lang, collections-rotate, copy-idiom, memmove, one-liner.")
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

  @Option(names = "--seed", description = "Chooses the uniform shifts (default: ${DEFAULT-VALUE}).")
  private long seed = DEFAULT_SEED;

  @Option(
      names = "--fork-timeout",
      paramLabel = "TIME",
      description =
          "Stop a contender that hangs on one cell for this long (default: 30s, and 2s more for each MiB).")
  private @Nullable Duration forkTimeout;

  Selection selection(Roster roster) {
    return new Selection(
        algorithms.stream().map(roster::resolve).toList(),
        types,
        sizes.stream().map(Sizes::parse).toList(),
        splits);
  }

  Run run(JvmOptions jvm, OutputOptions output, Console console) {
    ForkSettings settings = new ForkSettings(seed, Optional.ofNullable(forkTimeout), jvm.words());
    settings.warning().ifPresent(console::warn);
    return new Run(console.commandLine(), settings, shard, output.folder(), console.err());
  }
}
