package dev.rotakit.gate.cli;

import dev.rotakit.gate.bisect.Answer;
import dev.rotakit.gate.bisect.Comparer;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.ReportFile;
import dev.rotakit.gate.io.Secrets;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.CiFiles;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.report.Table;
import dev.rotakit.gate.report.VerdictFile;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotation.charts.CellTimes;
import java.nio.file.Path;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** Writes a command's files and prints its answer. */
final class OutputOptions {
  static final String OUT = "--out";
  static final String USUAL_FOLDER = "rotakit-report";

  @Option(
      names = OUT,
      paramLabel = "DIR",
      description = "The folder for the files written (default: ${DEFAULT-VALUE}).")
  private Path path = Path.of(USUAL_FOLDER);

  OutputFolder folder() {
    return new OutputFolder(path);
  }

  /** Refuses now a folder in which a verdict would overwrite a file of the user's. */
  void requireRoomForAVerdict(ReportFile... more) {
    folder()
        .requireRoomFor(
            ReportFile.VERDICT, ReportFile.SUMMARY, ReportFile.JUNIT, ReportFile.REPORT);
    folder().requireRoomFor(more);
  }

  /** For results that we have just measured, and that hide their secrets already. */
  int publishVerdict(
      Results results, Judgement judgement, Console console, Supplier<Page.Sections> sections) {
    return publishVerdict(results, judgement, Secrets.NONE, console, sections);
  }

  /**
   * Writes the verdict last, so that its presence means that the run completed. It is printed even
   * if a file cannot be drawn or written. The terminal shows the secrets of files that the user has
   * anyway, and so says which row is which.
   */
  int publishVerdict(
      Results results,
      Judgement judgement,
      Secrets secrets,
      Console console,
      Supplier<Page.Sections> sections) {
    Results hidden = results.without(secrets);
    Judgement shown = judgement.without(secrets);
    try {
      writeVerdict(hidden, shown, "", console, sections);
    } finally {
      judgement.warnings().forEach(console::warn);
      console.print(new Summary(judgement).text(), VerdictFile.format(shown, hidden.runs()));
    }
    return judgement.outcome().exitCode;
  }

  /** The answer comes first, and then the gate that shows it. */
  void publishAnswer(Answer answer, Console console, Supplier<Page.Sections> sections) {
    Comparer.Outcome gate = answer.shown();
    try {
      folder().clearVerdicts();
      folder().write(ReportFile.RESULTS, gate.results().format());
      folder().write(ReportFile.BISECT, answer.json());
      writeVerdict(gate.results(), gate.judgement(), answer.markdown(), console, sections);
    } finally {
      gate.judgement().warnings().forEach(console::warn);
      console.print(answer.text() + new Summary(gate.judgement()).text(), answer.json());
    }
  }

  private void writeVerdict(
      Results results,
      Judgement judgement,
      String preface,
      Console console,
      Supplier<Page.Sections> sections) {
    writePage(results, judgement, console, sections);
    folder().write(ReportFile.SUMMARY, preface + CiFiles.markdown(judgement));
    folder().write(ReportFile.JUNIT, CiFiles.junit(judgement));
    folder().write(ReportFile.VERDICT, VerdictFile.format(judgement, results.runs()));
  }

  /** For results that nothing judges. Cells that could not be measured still show. */
  int publishTimes(
      Results results, Judgement failures, Console console, Supplier<Page.Sections> sections) {
    writePage(results, failures, console, sections);
    CellTimes times = CellTimes.of(results);
    Table table = times.rows().isEmpty() ? Table.ofScores(results) : times.table();
    console.print(table.text(), JsonFile.format(results.raw()));
    failures
        .findings()
        .forEach(f -> console.err().println("error: " + Text.oneLine(f.name() + ": " + f.note())));
    return failures.outcome().exitCode;
  }

  private void writePage(
      Results results, Judgement judgement, Console console, Supplier<Page.Sections> sections) {
    folder()
        .write(
            ReportFile.REPORT,
            Page.html(results, judgement, console.commandLine(), sections.get()));
    console.err().println("Report: " + folder().resolve(ReportFile.REPORT));
  }
}
