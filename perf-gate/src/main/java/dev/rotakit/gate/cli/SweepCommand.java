package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.measure.LoadedRoster;
import dev.rotakit.gate.measure.Run;
import dev.rotakit.gate.measure.Sweep;
import dev.rotakit.gate.plan.Bout;
import dev.rotakit.gate.plan.Preset;
import dev.rotakit.gate.plan.Roster;
import dev.rotakit.gate.plan.SweepPlan;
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
      "Benchmark with JMH; writes results.json and report.html.",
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
  @Mixin private JvmOptions jvm;
  @Mixin private Console console;

  @Override
  public Integer call() {
    if (forks < 1) {
      throw new BadInput("--forks must be at least 1");
    }
    Roster roster = new LoadedRoster(plugins.build(), console::warn);
    SweepPlan plan = SweepPlan.of(roster, options.selection(roster), Optional.ofNullable(preset));
    plan.leftOut().forEach(console::warn);
    Run run = options.run(jvm, output, console);
    List<Bout> mine = plan.part(run.shard());
    return run.perform(
        new Run.Whole(plan.cells(), "", false, Judgement.Outcome.INCONCLUSIVE),
        () -> new Sweep(run.settings(), forks, console.err()).run(mine),
        (results, failures) ->
            output.publishTimes(results, failures, console, plugins.load().loader()));
  }
}
