package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.ForkOptions;
import dev.rotakit.gate.command.Forking;
import dev.rotakit.gate.io.OutputFile;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Sizes;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.plan.Selection;
import dev.rotakit.gate.rotations.tune.Gains;
import dev.rotakit.gate.rotations.tune.TunePlan;
import dev.rotakit.gate.rotations.tune.Tuning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tune",
    description =
        "Find this machine's fastest algorithm for each array type and size, and write a profile for Rotator.preferred(). Takes up to about 10 minutes.")
public final class TuneCommand implements Callable<Integer>, Forking {
  @Option(
      names = "--profile",
      required = true,
      paramLabel = "FILE",
      description = "The file to write. An old one stays until the run has ended.")
  private Path profile = Path.of("");

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "NAME",
      description =
          "The rivals of auto (default: the plugins, and all built-ins but parallel). A built-in without options is tried with several values.")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--types",
      split = ",",
      paramLabel = "TYPE",
      description = "Of the eight primitives and object (default: all).")
  private List<ElementType> types = new ArrayList<>();

  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "SIZE",
      description = "Array sizes in bytes (default: eight, from 1KiB to 64MiB).")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--max-scratch",
      paramLabel = "SIZE",
      description =
          "The most scratch that a winner may ask for (default: ${DEFAULT-VALUE}, which the library can lend without allocating).")
  private String maxScratch = "512KiB";

  @Mixin private PluginPaths plugins;
  @Mixin private ForkOptions forks;
  @Mixin private SeedOption seed;

  @Mixin private Console console;

  @Override
  public Integer call() {
    AlgorithmNames names = new AlgorithmNames(plugins.build(), console::warn);
    Selection wanted = Selection.parse(names, algorithms, types, sizes, List.of());
    AlgorithmNames builtIns = new AlgorithmNames(Build.BUILT_IN, console::warn);
    TunePlan plan = TunePlan.of(names, builtIns, wanted, Sizes.parse(maxScratch));
    Tuning tuning = new Tuning(names, seed.settings(forks, console), console.err(), console::warn);
    Gains gains = new Gains(tuning.run(plan, new OutputFile(profile)));
    console.err().println(Text.oneLine("Use it with -Drotakit.profile=" + profile));
    console.print(gains.text(), gains.json());
    return 0;
  }
}
