package dev.rotakit.gate.report;

import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Findings in 100 columns. The least needed columns go until the rest fit. A finding that did not
 * pass loses nothing by that: what has no room in its row follows on lines of its own.
 */
record TerminalTable(List<Finding> findings, Judgement judgement) {
  private static final int WIDTH = 100;
  private static final String INDENT = "    ";
  private static final String NOTE = "note";

  /** Left to a name when nothing else makes room. Its end tells benchmarks apart. */
  private static final int SHORTEST_NAME = 30;

  String text() {
    Table all = Summary.table(findings);
    Table fitted = all.without(NOTE);
    if (fitted.width() > WIDTH) {
      fitted = renamed(fitted, Text::withoutPackages);
    }
    for (List<String> columns : dispensable()) {
      for (String column : fitted.width() > WIDTH ? columns : List.<String>of()) {
        fitted = fitted.without(column);
      }
    }
    List<String> rows = shortened(fitted).text().lines().toList();
    List<String> lines = new ArrayList<>(rows.subList(0, Math.min(1, rows.size())));
    for (int i = 0; i < findings.size(); i++) {
      Finding finding = findings.get(i);
      List<String> rest = new ArrayList<>();
      for (int column = 0; column < all.header().size(); column++) {
        String heading = all.header().get(column);
        String text = all.rows().get(i).get(column);
        if (!fitted.header().contains(heading) && !heading.equals(NOTE) && !text.equals("-")) {
          rest.add(heading + " " + text);
        }
      }
      lines.addAll(linesOf(finding, rows.get(i + 1), rest));
    }
    return lines.stream().map(line -> line + System.lineSeparator()).collect(Collectors.joining());
  }

  /**
   * In the order in which they go. An amount stands in the candidate's column, which must then
   * stay.
   */
  private List<List<String>> dispensable() {
    boolean hasAmounts =
        findings.stream()
            .anyMatch(f -> !f.measure().isRatio() && !Double.isNaN(f.estimate().value()));
    boolean saidByTheHeadline =
        judgement.outcome() == Judgement.Outcome.PASSED
            && judgement.findings().stream().map(Finding::verdict).distinct().count() == 1;
    return List.of(
        List.of(
            "baseline",
            "reference",
            "against",
            hasAmounts ? "" : "candidate",
            hasAmounts ? "" : "measured"),
        List.of(saidByTheHeadline ? "verdict" : ""),
        List.of("interval"),
        List.of("limit"));
  }

  private Table shortened(Table table) {
    int column = table.header().indexOf("cell");
    int longest = table.rows().stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    int room = Math.max(SHORTEST_NAME, longest - (table.width() - WIDTH));
    return renamed(
        table,
        name -> name.length() > room ? "..." + name.substring(name.length() - room + 3) : name);
  }

  private static Table renamed(Table table, UnaryOperator<String> rename) {
    int column = table.header().indexOf("cell");
    List<List<String>> rows = new ArrayList<>();
    for (List<String> cells : table.rows()) {
      List<String> row = new ArrayList<>(cells);
      row.set(column, rename.apply(row.get(column)));
      rows.add(row);
    }
    return new Table(table.header(), rows);
  }

  private List<String> linesOf(Finding finding, String row, List<String> withoutAColumn) {
    boolean passed = judgement.outcomeOf(finding) == Judgement.Outcome.PASSED;
    boolean hasFigures = !Double.isNaN(finding.estimate().value());
    String start = hasFigures ? row : row.replaceFirst("( +-)+$", "");
    List<String> details = new ArrayList<>();
    if (!passed) {
      if (!row.contains(Text.oneLine(shortestName(finding)))) {
        details.add(finding.name());
      }
      if (!withoutAColumn.isEmpty()) {
        details.add(String.join(", ", withoutAColumn));
      }
    }
    // Only the page has room for the note of every pass.
    if (!finding.note().isEmpty()
        && !(passed && hasFigures && findings.size() > Summary.ROWS_WHEN_ALL_IS_WELL / 2)) {
      details.add(finding.note());
    }
    String detail = Text.oneLine(String.join("; ", details));
    List<String> lines = new ArrayList<>();
    if (start.length() + 2 + detail.length() <= WIDTH && !hasFigures) {
      lines.add((start + "  " + detail).stripTrailing());
    } else {
      lines.add(start);
      lines.addAll(wrapped(detail));
    }
    // A command is never broken, so that it can be pasted.
    finding.reproduce().forEach(command -> lines.add(Text.oneLine(INDENT + command)));
    return lines;
  }

  /** Its packages are needed only if another differs in nothing else. */
  private String shortestName(Finding finding) {
    String name = Text.withoutPackages(finding.name());
    return judgement.findings().stream()
                .map(Finding::name)
                .distinct()
                .map(Text::withoutPackages)
                .filter(name::equals)
                .count()
            > 1
        ? finding.name()
        : name;
  }

  static List<String> wrapped(String text) {
    return Pattern.compile("\\S.{0," + (WIDTH - INDENT.length() - 1) + "}(?= |$)|\\S+")
        .matcher(text)
        .results()
        .map(line -> Text.oneLine(INDENT + line.group()))
        .toList();
  }
}
