package dev.rotakit.gate.cli;

import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Comparison;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.results.ResultFiles;
import dev.rotakit.gate.results.Results;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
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
      description = "The earlier results: a file, or a folder of them.")
  private Path base;

  @Parameters(index = "1", paramLabel = "NEW.json", description = "The results to judge.")
  private Path candidate;

  @Option(
      names = "--include",
      paramLabel = "REGEX",
      description = "Judge only the benchmarks in whose name this is found. May be repeated.")
  private List<Pattern> includes = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "REGEX",
      description = "Leave these out. May be repeated.")
  private List<Pattern> excludes = new ArrayList<>();

  @Option(names = "--allow-missing", description = "Pass a benchmark that only the baseline has.")
  private boolean allowsMissing;

  @Mixin private JudgingOptions judging;
  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;

  @Mixin private Console console;

  @Override
  public Integer call() {
    CompareRules rules =
        new CompareRules(
            includes,
            excludes,
            judging.generalTolerance(),
            judging.tolerancesByPattern(),
            allowsMissing,
            judging.inconclusiveMeans);
    Results before = ResultFiles.read(base);
    Results after = ResultFiles.read(candidate);
    Judgement judgement = Comparison.judge(before.rows(), after.rows(), rules);
    ClassLoader loader = plugins.load().loader();
    output.folder().clearVerdicts();
    return output.publishVerdict(after, judgement, console, loader);
  }
}
