package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.Forking;
import dev.rotakit.gate.command.RunOptions;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.ReportFile;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.rotations.charts.RotationSections;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.measure.CellSettings;
import dev.rotakit.gate.rotations.measure.Memory;
import dev.rotakit.gate.rotations.measure.Sweep;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Preset;
import dev.rotakit.gate.rotations.plan.SweepPlan;
import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.run.Run;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description = {
      "Time algorithms side by side; writes results.json and report.html.",
      "By default: every algorithm (with --plugin, the plugin's and auto) and the references, on int at 1KiB, 64KiB and 1MiB."
    })
public final class SweepCommand implements Callable<Integer>, Forking {
  @Option(
      names = "--preset",
      paramLabel = "paper|peers|small|lists",
      description =
          "The published experiment, or auto against its peers on arrays, short arrays or lists. Other options override its parts.")
  private @Nullable Preset preset;

  @Option(
      names = "--forks",
      paramLabel = "N",
      description =
          "JVMs for each cell (default: ${DEFAULT-VALUE}, the fewest that give an interval).")
  private int forks = 6;

  @Mixin private CellOptions cells;
  @Mixin private PluginPaths plugins;
  @Mixin private RunOptions options;
  @Mixin private Console console;

  @Override
  public Integer call() {
    if (forks < 1) {
      throw new BadInput("--forks must be at least 1");
    }
    options.output.folder().requireRoomFor(ReportFile.RESULTS, ReportFile.REPORT);
    AlgorithmNames names = new AlgorithmNames(plugins.build(), console::warn);
    SweepPlan plan = SweepPlan.of(names, cells.selection(names), Optional.ofNullable(preset));
    plan.leftOut().forEach(console::warn);
    CellSettings settings = cells.seed.settings(options.forks, console);
    List<Interleaving> mine = plan.part(options.shard);
    Memory.requireRoomFor(plan.cells(), Machine.memoryBytes());
    return options
        .run(settings.seed(), console.secrets(), console)
        .perform(
            new Run.Whole(plan.cells(), "", false, Judgement.Outcome.INCONCLUSIVE),
            unused -> new Sweep(settings, forks, console.err()).run(mine),
            (results, failures) ->
                Times.publish(
                    options.output,
                    results,
                    failures,
                    console,
                    () -> RotationSections.of(results, failures, plugins.load().loader())));
  }
}
