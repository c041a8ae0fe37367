package dev.rotakit.gate.cli;

import dev.rotakit.gate.benchmarks.command.FilterOptions;
import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.JudgingOptions;
import dev.rotakit.gate.command.OutputOptions;
import dev.rotakit.gate.compare.Comparison;
import dev.rotakit.gate.compare.ResultFiles;
import dev.rotakit.gate.io.Secrets;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotations.charts.RotationSections;
import dev.rotakit.gate.rotations.command.PluginOptions;
import dev.rotakit.gate.rotations.measure.StoredCells;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Judge any two JMH result files. Writes what gate writes, except results.json.")
final class CompareCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "BASE.json",
      description = "The earlier results: JMH's JSON, CSV, table or log, or a folder of them.")
  private Path base;

  @Parameters(index = "1", paramLabel = "NEW.json", description = "The results to judge.")
  private Path candidate;

  @Option(
      names = "--paired",
      description = "Files of the same name in the two folders were measured side by side.")
  private boolean isPaired;

  @Mixin private FilterOptions filters;

  @Mixin private JudgingOptions judging;
  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;

  @Mixin private Console console;

  @Override
  public Integer call() {
    CompareRules rules = filters.rules(judging);
    output.requireRoomForAVerdict();
    Results before = ResultFiles.read(base);
    Results after = ResultFiles.read(candidate);
    Judgement judgement =
        Comparison.judge(
            StoredCells.meeting(before.rows(), after.rows()),
            StoredCells.meeting(after.rows(), before.rows()),
            rules,
            isPaired);
    ClassLoader loader = plugins.load().loader();
    output.folder().clearVerdicts();
    return output.publishVerdict(
        after,
        judgement,
        Secrets.among(Stream.concat(before.options(), after.options())),
        console,
        () -> RotationSections.of(after, judgement, loader));
  }
}
