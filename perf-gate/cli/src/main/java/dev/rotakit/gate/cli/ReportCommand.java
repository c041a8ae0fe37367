package dev.rotakit.gate.cli;

import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.OutputOptions;
import dev.rotakit.gate.io.ReportFile;
import dev.rotakit.gate.io.Secrets;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.report.StoredRuns;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.charts.RotationSections;
import dev.rotakit.gate.rotations.command.PluginOptions;
import dev.rotakit.gate.rotations.command.Times;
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
    Secrets secrets = Secrets.among(stored.results().options());
    Results results = stored.results().without(secrets);
    Judgement judgement = stored.judgement().without(secrets);
    ClassLoader loader = plugins.load().loader();
    Supplier<Page.Sections> sections = () -> RotationSections.of(results, judgement, loader);
    if (stored.isVerdict()) {
      output.requireRoomForAVerdict();
    } else {
      output.folder().requireRoomFor(ReportFile.REPORT);
    }
    if (writesResults()) {
      output.folder().requireRoomFor(ReportFile.RESULTS);
    }
    output.folder().clearVerdicts();
    if (writesResults()) {
      output.folder().write(ReportFile.RESULTS, results.format());
    }
    if (stored.isVerdict()) {
      output.publishVerdict(results, judgement, console, sections);
    } else {
      Times.publish(output, results, judgement, console, sections);
    }
    return stored.exitCode();
  }

  /** JMH's own file needs no copy in the place where it is. */
  private boolean writesResults() {
    Path place = output.folder().resolve(ReportFile.RESULTS).toAbsolutePath().normalize();
    return !files.stream().allMatch(ReportFile.VERDICT::isNameOf)
        && (ReportFile.RESULTS.is(place)
            || !files.stream().allMatch(file -> file.toAbsolutePath().normalize().equals(place)));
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
