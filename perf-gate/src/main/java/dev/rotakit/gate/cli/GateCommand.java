package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.driver.AlgorithmNames;
import dev.rotakit.gate.rotation.loading.Build;
import dev.rotakit.gate.rotation.measure.ForkSettings;
import dev.rotakit.gate.rotation.measure.Gate;
import dev.rotakit.gate.rotation.plan.BudgetsFile;
import dev.rotakit.gate.rotation.plan.GatePlan;
import dev.rotakit.gate.rotation.plan.GatedCell;
import dev.rotakit.gate.rotation.plan.Selection;
import dev.rotakit.gate.run.Run;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "gate",
    description = {
      "Measure and judge, against budgets, a baseline build or both.",
      "Writes results.json, report.html, verdict.json, summary.md and junit.xml."
    })
final class GateCommand implements Callable<Integer>, Relaunch.Forking {
  @Option(
      names = "--budgets",
      paramLabel = "FILE",
      description =
          "Default without --baseline, inside a Rotakit checkout: perf-gate/budgets.json.")
  private @Nullable Path budgets;

  @Option(
      names = "--baseline",
      paramLabel = "JAR",
      description =
          "The earlier version: a plugin jar, a classes folder or a rotakit.jar. May be repeated.")
  private List<Path> baseline = new ArrayList<>();

  @Option(
      names = "--accept-moves",
      split = ",",
      paramLabel = "NAME",
      description =
          "Algorithms whose rise in moves, scratch or allocation over the baseline is intended.")
  private List<String> acceptMoves = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description =
          "Start no extra forks past this (default: twice the time of the first ten, and at least 8m).")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--measure-all",
      description = "Also time algorithms whose code is the same as the baseline's.")
  private boolean measureAll;

  @Mixin private RunOptions options;
  @Mixin private JudgingOptions judging;
  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;

  @Mixin private Console console;

  @Override
  public Integer call() {
    GatePlan plan = plan();
    ForkSettings settings = options.forks.settings(plugins.jvm, console);
    GatePlan mine = plan.part(options.shard);
    List<Cell> cells = plan.cells().stream().map(GatedCell::cell).toList();
    return options
        .run(cells, settings, output, console)
        .perform(
            new Run.Whole(cells, plan.identity(), true, judging.inconclusiveMeans),
            () -> Gate.run(mine, plan, settings, Optional.ofNullable(timeLimit), console.err()),
            (results, judgement) ->
                output.publishVerdict(results, judgement, console, plugins.load().loader()));
  }

  private GatePlan plan() {
    double tolerance = judging.tolerance();
    AlgorithmNames candidate = new AlgorithmNames(plugins.build(), console::warn);
    Selection wanted = options.selection(candidate);
    if (baseline.isEmpty()) {
      Path file =
          Optional.ofNullable(budgets)
              .or(() -> BudgetsFile.around(Path.of("")))
              .orElseThrow(
                  () ->
                      new BadInput(
                          "gate needs something to judge by: pass --budgets FILE, --baseline JAR or both"));
      return GatePlan.ofBudgets(file, candidate, wanted);
    }
    List<String> accepted =
        acceptMoves.stream().map(candidate::resolve).map(Cell::baseName).toList();
    GatePlan plan =
        GatePlan.ofBaseline(
            new AlgorithmNames(Build.checked(baseline), console::warn),
            candidate,
            wanted,
            new GatePlan.BaselineRules(tolerance, accepted, measureAll));
    return budgets == null ? plan : plan.and(GatePlan.ofBudgets(budgets, candidate, wanted));
  }
}
