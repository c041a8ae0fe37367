package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.OutputOptions;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.report.Table;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotations.charts.CellTimes;
import java.util.function.Supplier;

/** Publishes results that nothing judges. */
public final class Times {
  private Times() {}

  /** Returns the exit code. Cells that could not be measured still show. */
  public static int publish(
      OutputOptions output,
      Results results,
      Judgement failures,
      Console console,
      Supplier<Page.Sections> sections) {
    output.writePage(results, failures, console, sections);
    CellTimes times = CellTimes.of(results);
    Table table = times.rows().isEmpty() ? Table.ofScores(results) : times.table();
    console.print(table.text(), JsonFile.format(results.raw()));
    failures
        .findings()
        .forEach(f -> console.err().println("error: " + Text.oneLine(f.name() + ": " + f.note())));
    return failures.outcome().exitCode;
  }
}
