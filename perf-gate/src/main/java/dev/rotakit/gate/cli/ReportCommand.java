package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.report.StoredRuns;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.charts.RotationSections;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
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
            files,
            ReportCommand::named,
            row -> Cell.of(row).<Subject>map(cell -> cell).orElse(Figure.scoreOf(row)),
            console::warn);
    ClassLoader loader = plugins.load().loader();
    Supplier<Page.Sections> sections =
        () -> RotationSections.of(stored.results(), stored.judgement(), loader);
    output.folder().clearVerdicts();
    if (!files.stream().allMatch(file -> file.endsWith(OutputFolder.VERDICT))) {
      output.folder().write(OutputFolder.RESULTS, JsonFile.format(stored.results().raw()));
    }
    if (stored.isVerdict()) {
      output.publishVerdict(stored.results(), stored.judgement(), console, sections);
    } else {
      output.publishTimes(stored.results(), stored.judgement(), console, sections);
    }
    return stored.exitCode();
  }

  /** A stored verdict has only the name of what each finding is about. */
  private static Subject named(String stored) {
    return Cell.parse(stored)
        .filter(cell -> cell.name().equals(stored))
        .<Subject>map(cell -> cell)
        .or(() -> Figure.parse(stored))
        .orElse(new Subject.Other(stored));
  }
}
