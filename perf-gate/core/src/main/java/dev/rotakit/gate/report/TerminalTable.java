package dev.rotakit.gate.report;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Findings in 100 columns. The least needed columns go until the rest fit, and what a row that has
 * changed loses by that follows under it. A long name is folded, and never cut.
 */
final class TerminalTable {
  private static final int WIDTH = 100;
  private static final String INDENT = "    ";
  private static final String GAP = "  ";

  /** Left to the names, however wide the other columns are. */
  private static final int NARROWEST_NAMES = 20;

  private final List<Finding> findings;
  private final Judgement judgement;
  private final List<Column> columns;
  private final List<Column> dropped = new ArrayList<>();
  private UnaryOperator<String> shortened = UnaryOperator.identity();

  TerminalTable(List<Finding> findings, Judgement judgement) {
    this.findings = findings;
    this.judgement = judgement;
    columns = new ArrayList<>(Column.usedBy(findings));
    columns.remove(Column.NOTE);
    if (!fits()) {
      Set<String> alike = titlesThatNeedPackages();
      shortened = title -> alike.contains(title) ? title : Text.withoutPackages(title);
    }
    for (List<Column> group : dispensable()) {
      if (!fits()) {
        group.stream().filter(columns::remove).forEach(dropped::add);
      }
    }
  }

  private Set<String> titlesThatNeedPackages() {
    return judgement.findings().stream()
        .map(finding -> finding.subject().title())
        .collect(Collectors.groupingBy(Text::withoutPackages, Collectors.toSet()))
        .values()
        .stream()
        .filter(titles -> titles.size() > 1)
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  /** In the order in which they go. An amount has no other place than the candidate's column. */
  private List<List<Column>> dispensable() {
    boolean hasAmounts = findings.stream().anyMatch(f -> !f.measure().isRatio() && f.hasFigure());
    boolean saidByTheHeadline =
        judgement.outcome() == Judgement.Outcome.PASSED
            && judgement.findings().stream().map(Finding::verdict).distinct().count() == 1;
    return List.of(
        hasAmounts ? List.of(Column.BASELINE) : List.of(Column.BASELINE, Column.CANDIDATE),
        saidByTheHeadline ? List.of(Column.VERDICT) : List.of(),
        List.of(Column.LIMIT));
  }

  private boolean fits() {
    return longest(Column.NAME) <= roomForNames();
  }

  private int roomForNames() {
    return WIDTH
        - columns.stream()
            .filter(column -> column != Column.NAME)
            .mapToInt(column -> longest(column) + GAP.length())
            .sum();
  }

  private int longest(Column column) {
    return findings.stream()
        .mapToInt(finding -> textOf(column, finding).length())
        .reduce(column.headingFor(findings).length(), Math::max);
  }

  private int width(Column column) {
    return column == Column.NAME
        ? Math.min(longest(column), Math.max(NARROWEST_NAMES, roomForNames()))
        : longest(column);
  }

  private String textOf(Column column, Finding finding) {
    return Text.oneLine(
        column == Column.NAME
            ? (titleOf(finding) + " " + finding.subject().parameters()).stripTrailing()
            : column.of(finding));
  }

  private String titleOf(Finding finding) {
    return Text.oneLine(shortened.apply(finding.subject().title()));
  }

  String text() {
    return findings.isEmpty()
        ? ""
        : Stream.concat(
                Stream.of(row(column -> column.headingFor(findings))),
                findings.stream().flatMap(finding -> linesOf(finding).stream()))
            .map(line -> Text.oneLine(line) + System.lineSeparator())
            .collect(Collectors.joining());
  }

  private String row(Function<Column, String> text) {
    return columns.stream()
        .map(column -> Strings.padEnd(text.apply(column), width(column), ' '))
        .collect(Collectors.joining(GAP))
        .stripTrailing();
  }

  private List<String> linesOf(Finding finding) {
    List<String> lines = rowsOf(finding);
    String detail = Text.oneLine(detailOf(finding));
    if (!finding.hasFigure()
        && lines.size() == 1
        && (lines.get(0) + GAP + detail).length() <= WIDTH) {
      lines.set(0, (lines.get(0) + GAP + detail).stripTrailing());
    } else {
      lines.addAll(wrapped(detail));
    }
    // A command is never broken, so that it can be pasted.
    finding.reproduce().forEach(command -> lines.add(INDENT + command));
    return lines;
  }

  /** Parameters that do not fit go under the title, and a title that does not goes above. */
  private List<String> rowsOf(Finding finding) {
    Function<Column, String> cell =
        column -> !finding.hasFigure() && column.isEmptyFor(finding) ? "" : textOf(column, finding);
    int room = width(Column.NAME);
    if (textOf(Column.NAME, finding).length() <= room) {
      return new ArrayList<>(List.of(row(cell)));
    }
    List<String> name = new ArrayList<>(List.of(titleOf(finding)));
    name.addAll(folded(GAP, finding.subject().parameters(), room));
    if (name.stream().allMatch(line -> line.length() > room)) {
      name.add("");
    }
    int withFigures = Iterables.indexOf(name, line -> line.length() <= room);
    List<String> rows = new ArrayList<>();
    for (String line : name) {
      int index = rows.size();
      rows.add(
          row(
              column ->
                  column == Column.NAME
                      ? line
                      : index == (column == Column.VERDICT ? 0 : withFigures)
                          ? cell.apply(column)
                          : ""));
    }
    return rows;
  }

  /** Only the page has room for all that is known of every pass. */
  private String detailOf(Finding finding) {
    boolean passed = judgement.outcomeOf(finding) == Judgement.Outcome.PASSED;
    if (passed && finding.hasFigure() && findings.size() > Summary.ROWS_WHEN_ALL_IS_WELL / 2) {
      return "";
    }
    boolean isUsual = finding.verdict().compareTo(Verdict.UNCHANGED) >= 0;
    String lost =
        dropped.stream()
            .filter(column -> !isUsual && column != Column.VERDICT && !column.isEmptyFor(finding))
            .map(column -> column.headingFor(findings) + " " + column.of(finding))
            .collect(Collectors.joining(", "));
    return lost + (lost.isEmpty() || finding.note().isEmpty() ? "" : "; ") + finding.note();
  }

  static List<String> wrapped(String text) {
    return folded(INDENT, text, WIDTH);
  }

  /** At spaces, so a word may be wider. */
  private static List<String> folded(String indent, String text, int width) {
    return Pattern.compile("\\S.{0," + (width - indent.length() - 1) + "}(?= |$)|\\S+")
        .matcher(Text.oneLine(text))
        .results()
        .map(line -> Text.oneLine(indent + line.group()))
        .toList();
  }
}
