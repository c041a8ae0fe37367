package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.ReportFile;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.rotation.charts.RotationSections;
import dev.rotakit.gate.rotation.driver.AlgorithmNames;
import dev.rotakit.gate.rotation.measure.CellSettings;
import dev.rotakit.gate.rotation.measure.Sweep;
import dev.rotakit.gate.rotation.plan.Interleaving;
import dev.rotakit.gate.rotation.plan.Preset;
import dev.rotakit.gate.rotation.plan.SweepPlan;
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
final class SweepCommand implements Callable<Integer>, Relaunch.Forking {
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

  @Mixin private RunOptions options;
  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;

  @Mixin private Console console;

  @Override
  public Integer call() {
    if (forks < 1) {
      throw new BadInput("--forks must be at least 1");
    }
    output.folder().requireRoomFor(ReportFile.RESULTS, ReportFile.REPORT);
    AlgorithmNames names = new AlgorithmNames(plugins.build(), console::warn);
    SweepPlan plan = SweepPlan.of(names, options.selection(names), Optional.ofNullable(preset));
    plan.leftOut().forEach(console::warn);
    CellSettings settings = options.forks.settings(plugins.jvm, console);
    List<Interleaving> mine = plan.part(options.shard);
    return options
        .run(plan.cells(), settings, output, console)
        .perform(
            new Run.Whole(plan.cells(), "", false, Judgement.Outcome.INCONCLUSIVE),
            unused -> new Sweep(settings, forks, console.err()).run(mine),
            (results, failures) ->
                output.publishTimes(
                    results,
                    failures,
                    console,
                    () -> RotationSections.of(results, failures, plugins.load().loader())));
  }
}
