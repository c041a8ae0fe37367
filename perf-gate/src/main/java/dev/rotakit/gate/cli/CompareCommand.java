package dev.rotakit.gate.cli;

import dev.rotakit.gate.judge.Comparison;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.results.Results;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Judge any two JMH result files. Writes what gate writes, except results.json.")
final class CompareCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "BASE.json", description = "The earlier results.")
  private Path base;

  @Parameters(index = "1", paramLabel = "NEW.json", description = "The results to judge.")
  private Path candidate;

  @Mixin private JudgingOptions judging;
  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;

  @SuppressWarnings("unused") // Relaunch acts on it.
  @Mixin
  private JvmOptions jvm;

  @Mixin private Console console;

  @Override
  public Integer call() {
    Results before = Results.read(base);
    Results after = Results.read(candidate);
    Judgement judgement =
        Comparison.judge(
            before.rows(), after.rows(), judging.tolerance(), judging.inconclusiveMeans);
    ClassLoader loader = plugins.load().loader();
    output.folder().clearVerdicts();
    return output.publishVerdict(after, judgement, console, loader);
  }
}
