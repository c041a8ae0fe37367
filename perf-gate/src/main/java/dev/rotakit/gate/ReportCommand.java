package dev.rotakit.gate;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.VerdictFile;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.results.RunInfo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description =
        "Merge result files or shards and draw the report. For a gate's shards, exits as the whole gate would.")
final class ReportCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "RESULTS.json",
      description = "A gate's verdict.json is read from the same folder.")
  private List<Path> files;

  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;
  @Mixin private Console console;

  @Override
  public Integer call() {
    List<Results> parts = files.stream().map(Results::read).toList();
    List<Judgement> verdicts = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      verdictBeside(files.get(i), parts.get(i)).ifPresent(verdicts::add);
    }
    Results merged = Results.merge(parts);
    ClassLoader loader = plugins.loader();
    output.folder().clearVerdicts();
    output.folder().write(OutputFolder.RESULTS, JsonFile.format(merged.raw()));
    if (verdicts.isEmpty()) {
      output.publishTimes(merged, Optional.empty(), console, loader);
      return 0;
    }
    return output.publishVerdict(merged, Judgement.merge(verdicts), console, loader);
  }

  private Optional<Judgement> verdictBeside(Path file, Results results) {
    if (results.rows().isEmpty()) {
      throw new BadInput(file + ": no results; the run that wrote it measured nothing");
    }
    if (results.runs().stream().noneMatch(RunInfo::judged)) {
      return Optional.empty();
    }
    Path verdict = file.resolveSibling(OutputFolder.VERDICT);
    if (files.size() == 1 && !Files.exists(verdict)) {
      console.warn(verdict + " is missing, so the report has times but no verdict");
      return Optional.empty();
    }
    return Optional.of(VerdictFile.read(verdict, results.runs()));
  }
}
