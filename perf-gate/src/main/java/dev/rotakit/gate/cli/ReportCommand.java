package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.report.StoredRuns;
import dev.rotakit.gate.rotation.Cell;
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
      description =
          "A gate's verdict.json is read from the same folder. A verdict.json alone is drawn without times.")
  private List<Path> files;

  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;

  @Mixin private Console console;

  @Override
  public Integer call() {
    StoredRuns stored =
        StoredRuns.read(
            files, row -> Cell.of(row).map(Cell::toString).orElseGet(row::toString), console::warn);
    ClassLoader loader = plugins.load().loader();
    output.folder().clearVerdicts();
    if (!files.stream().allMatch(file -> file.endsWith(OutputFolder.VERDICT))) {
      output.folder().write(OutputFolder.RESULTS, JsonFile.format(stored.results().raw()));
    }
    if (stored.isVerdict()) {
      output.publishVerdict(stored.results(), stored.judgement(), console, loader);
    } else {
      output.publishTimes(stored.results(), stored.judgement(), console, loader);
    }
    return stored.exitCode();
  }
}
