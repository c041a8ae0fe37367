package dev.rotakit.gate.cli;

import dev.rotakit.gate.calibrate.Calibration;
import dev.rotakit.gate.calibrate.Scenario;
import dev.rotakit.gate.calibrate.Tally;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.plan.Selection;
import dev.rotakit.gate.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
    List<Tally> tallies =
        new Calibration(algorithms, runs, jvm.words(), console.err())
            .run(Selection.orElse(scenarios, List.of(Scenario.values())));
    Table table = new Table(HEADER, tallies.stream().map(CalibrateCommand::row).toList());
    console.print(table.text(), JsonFile.format(tallies));
    return 0;
  }

  private static List<String> row(Tally t) {
    return Stream.of(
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
            Numbers.fixed(t.cellsPerMinute(), 0))
        .map(String::valueOf)
        .toList();
  }
}
