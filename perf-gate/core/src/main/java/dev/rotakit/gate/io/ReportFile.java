package dev.rotakit.gate.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of a report. Their names are common ones, so each is told from a user's own by a line
 * that every release has written into it. The launcher looks for the same lines.
 */
public enum ReportFile {
  RESULTS(
      "results.json", Long.MAX_VALUE, "^\\[ ]$|^  \"(rotakit\" : \\{|copiedBy\" : \"rotakit\")"),
  VERDICT("verdict.json", 9, "^  \"inconclusiveMeans\" : "),
  SUMMARY("summary.md", 1, "^## Rotakit (PASSED|FAILED|INCONCLUSIVE|bisect)"),
  JUNIT("junit.xml", 9, "^<testsuite name=\"rotakit\""),
  REPORT("report.html", 9, "^<title>Rotakit report</title>"),
  BISECT("bisect.json", 9, "^  \"good\" : \\{"),
  STOPPED_RUN("run.json", 9, "^  \"builds\" : \"");

  private final String name;
  private final long linesToSearch;
  private final Pattern mark;

  ReportFile(String name, long linesToSearch, String mark) {
    this.name = name;
    this.linesToSearch = linesToSearch;
    this.mark = Pattern.compile(mark);
  }

  /** Whether that is such a file, whatever it is called. False if it cannot be read. */
  public boolean is(Path file) {
    try (Stream<String> lines =
        Files.isRegularFile(file) ? Files.lines(file, ISO_8859_1) : Stream.empty()) {
      return lines.limit(linesToSearch).anyMatch(mark.asPredicate());
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  public boolean isNameOf(Path file) {
    return file.endsWith(name);
  }

  @Override
  public String toString() {
    return name;
  }
}
