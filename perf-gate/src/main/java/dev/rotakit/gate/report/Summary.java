package dev.rotakit.gate.report;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.statistics.Estimate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The findings in the order that every output has: what did not pass, worst first, then the rest.
 */
public record Summary(Judgement judgement) {
  /** With the headline and the progress, this many still fit a screen. */
  static final int ROWS_WHEN_ALL_IS_WELL = 15;

  static final String WHAT_DIFFERS = "What differs";

  private static final int MOST_ROWS = 50;

  /** A finding without a figure, such as "not timed", is no less worth reading. */
  public static final Comparator<Finding> WORST_FIRST =
      Comparator.comparing(Finding::verdict).thenComparingDouble(f -> -excess(f));

  /** The figure over its limit. */
  static double excess(Finding finding) {
    double value = finding.estimate().value();
    double excess = value == finding.limit() ? 1 : value / finding.limit();
    return Double.isNaN(excess) ? Double.POSITIVE_INFINITY : excess;
  }

  List<Finding> troubles() {
    return sorted(false);
  }

  List<Finding> passes() {
    return sorted(true);
  }

  private List<Finding> sorted(boolean passed) {
    boolean fewAreUntimed =
        judgement.findings().stream().filter(Finding::isUntimed).count()
            <= ROWS_WHEN_ALL_IS_WELL / 3;
    // Of the passes, ratios say the most: an exact count sits right at its limit.
    return judgement.findings().stream()
        .filter(finding -> (judgement.outcomeOf(finding) == Judgement.Outcome.PASSED) == passed)
        .sorted(
            passed
                ? Comparator.comparing((Finding finding) -> finding.isUntimed() && !fewAreUntimed)
                    .thenComparing(Finding::verdict)
                    .thenComparing(finding -> !finding.measure().isRatio())
                    .thenComparing(WORST_FIRST)
                : WORST_FIRST)
        .toList();
  }

  /** For a log or a job summary, where hundreds of rows would bury the few that matter. */
  List<Finding> shown() {
    List<Finding> troubles = troubles();
    return Stream.concat(troubles.stream(), passes().stream())
        .limit(Math.max(ROWS_WHEN_ALL_IS_WELL, Math.min(MOST_ROWS, troubles.size())))
        .toList();
  }

  /** The commands of the rows that are shown, each once. */
  List<String> commands() {
    return shown().stream()
        .flatMap(f -> f.reproduce().stream())
        .distinct()
        .map(Text::oneLine)
        .toList();
  }

  /** Empty if all are shown. */
  String rest() {
    int shown = shown().size();
    int rest = judgement.findings().size() - shown;
    int troubles = Math.max(0, troubles().size() - shown);
    return rest == 0
        ? ""
        : "report.html has %s more, of which %s passed."
            .formatted(rest, troubles == 0 ? "all" : rest - troubles);
  }

  /** For a terminal. A long list ends with the headline too, as a log shows its end. */
  public String text() {
    String end = System.lineSeparator();
    String headline = headline() + end;
    List<Finding> shown = shown();
    return headline
        + whatDiffers(judgement.differences())
        + end
        + new TerminalTable(shown, judgement).text()
        + (rest().isEmpty() ? "" : rest() + end)
        + judgement.explanations().stream()
            .map(e -> new ExplanationSection(e).text())
            .collect(Collectors.joining())
        + (shown.size() > ROWS_WHEN_ALL_IS_WELL ? end + headline : "");
  }

  /** For a terminal. Empty if nothing does. */
  public static String whatDiffers(List<String> differences) {
    Stream<String> lines =
        differences.isEmpty()
            ? Stream.of()
            : Stream.concat(
                Stream.of("", WHAT_DIFFERS + ":"),
                differences.stream()
                    .flatMap(line -> TerminalTable.wrapped(Text.oneLine(line)).stream()));
    return lines.map(line -> line + System.lineSeparator()).collect(Collectors.joining());
  }

  static Table table(List<Finding> findings) {
    // A budget sets a time against its reference's, and an amount against nothing.
    List<Boolean> isBudget =
        findings.stream()
            .filter(f -> !Double.isNaN(f.estimate().value()))
            .map(
                f ->
                    f.measure().isRatio()
                        ? !f.measure().isOverBaseline()
                        : Double.isNaN(f.scores().before()))
            .distinct()
            .toList();
    List<String> headings =
        !isBudget.contains(true)
            ? List.of("baseline", "candidate")
            : List.of(isBudget.size() == 1 ? "reference" : "against", "measured");
    return new Table(
            List.of(
                "verdict",
                "cell",
                "measure",
                headings.get(0),
                headings.get(1),
                "ratio",
                "interval",
                "limit",
                "note"),
            findings.stream().map(Summary::row).toList())
        .withoutEmptyColumns();
  }

  /** Where there is no table, as in a tooltip. */
  public static String line(Finding finding) {
    return String.join(" | ", row(finding));
  }

  private static List<String> row(Finding finding) {
    Scores scores = finding.scores();
    double value = finding.estimate().value();
    boolean isRatio = finding.measure().isRatio();
    return List.of(
        finding.verdict().toString(),
        finding.name(),
        finding.measure().toString(),
        Numbers.amount(scores.before(), scores.unit()),
        Numbers.amount(isRatio ? scores.after() : value, scores.unit()),
        Numbers.brief(isRatio ? value : value / scores.before()),
        interval(finding.estimate()),
        Numbers.amount(finding.limit(), isRatio ? "" : scores.unit()),
        finding.note());
  }

  public String headline() {
    Map<Verdict, Long> counts =
        judgement.findings().stream()
            .collect(Collectors.groupingBy(Finding::verdict, TreeMap::new, Collectors.counting()));
    long untimed = judgement.findings().stream().filter(Finding::isUntimed).count();
    boolean timedNothing =
        untimed > 0
            && judgement.findings().stream().allMatch(f -> Double.isNaN(f.estimate().value()));
    return judgement.outcome().name()
        + (timedNothing ? " WITHOUT TIMING" : "")
        + ": "
        + counts.entrySet().stream()
            .map(e -> e.getValue() + " " + e.getKey())
            .collect(Collectors.joining(", "))
        + (untimed == 0 || timedNothing ? "" : "; " + untimed + " not timed")
        + (judgement.leftOut().isEmpty() ? "" : "; " + judgement.leftOut().size() + " left out");
  }

  public static String interval(Estimate estimate) {
    return Double.isNaN(estimate.high())
        ? "-"
        : Double.isNaN(estimate.low())
            ? "up to " + Numbers.brief(estimate.high())
            : Numbers.brief(estimate.low()) + " to " + Numbers.brief(estimate.high());
  }
}
