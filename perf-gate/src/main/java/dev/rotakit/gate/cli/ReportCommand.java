package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.report.Merged;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Merge result files or shards and draw the report. Exits as the whole run would.")
final class ReportCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "RESULTS.json",
      description = "A gate's verdict.json is read from the same folder.")
  private List<Path> files;

  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;

  @SuppressWarnings("unused") // Relaunch acts on it.
  @Mixin
  private JvmOptions jvm;

  @Mixin private Console console;

  @Override
  public Integer call() {
    Merged merged = Merged.read(files, console::warn);
    ClassLoader loader = plugins.load().loader();
    output.folder().clearVerdicts();
    output.folder().write(OutputFolder.RESULTS, JsonFile.format(merged.results().raw()));
    if (merged.isVerdict()) {
      output.publishVerdict(merged.results(), merged.judgement(), console, loader);
    } else {
      output.publishTimes(merged.results(), merged.judgement(), console, loader);
    }
    return merged.exitCode();
  }
}
