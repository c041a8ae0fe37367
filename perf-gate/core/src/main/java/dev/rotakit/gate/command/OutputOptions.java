package dev.rotakit.gate.command;

import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.ReportFile;
import dev.rotakit.gate.io.Secrets;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.CiFiles;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.report.VerdictFile;
import dev.rotakit.gate.results.Results;
import java.nio.file.Path;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** Writes a command's files and prints its answer. */
public final class OutputOptions {
  public static final String OUT = "--out";
  public static final String USUAL_FOLDER = "rotakit-report";

  @Option(
      names = OUT,
      paramLabel = "DIR",
      description = "The folder for the files written (default: ${DEFAULT-VALUE}).")
  private Path path = Path.of(USUAL_FOLDER);

  public OutputFolder folder() {
    return new OutputFolder(path);
  }

  /** Refuses now a folder in which a verdict would overwrite a file of the user's. */
  public void requireRoomForAVerdict(ReportFile... more) {
    folder()
        .requireRoomFor(
            ReportFile.VERDICT, ReportFile.SUMMARY, ReportFile.JUNIT, ReportFile.REPORT);
    folder().requireRoomFor(more);
  }

  /** For results that we have just measured, and that hide their secrets already. */
  public int publishVerdict(
      Results results, Judgement judgement, Console console, Supplier<Page.Sections> sections) {
    return publishVerdict(results, judgement, Secrets.NONE, console, sections);
  }

  /**
   * Writes the verdict last, so that its presence means that the run completed. It is printed even
   * if a file cannot be drawn or written. The terminal shows the secrets of files that the user has
   * anyway, and so says which row is which.
   */
  public int publishVerdict(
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

  /** The preface stands at the top of the summary. */
  public void writeVerdict(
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

  public void writePage(
      Results results, Judgement judgement, Console console, Supplier<Page.Sections> sections) {
    folder()
        .write(
            ReportFile.REPORT,
            Page.html(results, judgement, console.commandLine(), sections.get()));
    console.err().println("Report: " + folder().resolve(ReportFile.REPORT));
  }
}
