package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.report.Table;
import dev.rotakit.gate.rotation.calibrate.Calibration;
import dev.rotakit.gate.rotation.calibrate.Scenario;
import dev.rotakit.gate.rotation.calibrate.ScenarioResult;
import dev.rotakit.gate.rotation.plan.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "calibrate",
    description =
        "Measure how often the default gate is right on this machine, on harmless and harmful edits to the built-ins. Takes about two hours.")
final class CalibrateCommand implements Callable<Integer>, Relaunch.Forking {
  private static final List<String> HEADER =
      List.of(
          "algorithm",
          "scenario",
          "tolerance",
          "runs",
          "failed",
          "located",
          "inconclusive",
          "passed",
          "mean ratio",
          "mean s",
          "max s",
          "cells a minute");

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "NAME",
      description = "The built-ins to edit (default: block-cycle, and trinity for harmless).")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--scenarios",
      split = ",",
      paramLabel = "NAME",
      description = "Of ${COMPLETION-CANDIDATES} (default: all).")
  private List<Scenario> scenarios = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Gates for each scenario (default: from 1 to 20).")
  private int runs;

  @Mixin private JvmOptions jvm;
  @Mixin private Console console;

  @Override
  public Integer call() {
    List<ScenarioResult> results =
        new Calibration(algorithms, runs, jvm.words(), console.err())
            .run(Selection.orElse(scenarios, List.of(Scenario.values())));
    Table table = Table.of(HEADER, results, CalibrateCommand::row);
    console.print(table.text(), JsonFile.format(results));
    return 0;
  }

  private static List<?> row(ScenarioResult t) {
    return List.of(
        t.cell(),
        t.scenario(),
        Numbers.brief(100 * t.tolerance()) + "%",
        t.runs(),
        t.failed(),
        t.located(),
        t.inconclusive(),
        t.passed(),
        Numbers.brief(t.meanRatio()),
        Numbers.fixed(t.meanSeconds(), 0),
        Numbers.fixed(t.maxSeconds(), 0),
        Numbers.fixed(t.cellsPerMinute(), 0));
  }
}
