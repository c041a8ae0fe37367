package dev.rotakit.gate.report;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.statistics.Estimate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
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

  /** More benchmarks that were not timed would only repeat what the headline says. */
  private static final int FEW_UNTIMED = 5;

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

  /** Without those of {@link #sameAllocation}. */
  List<Finding> passes() {
    Predicate<Finding> isFolded = foldedAway();
    return sorted(true).stream().filter(isFolded.negate()).toList();
  }

  /** Rows that say nothing new, beside another row of their benchmark. */
  List<Finding> sameAllocation() {
    return sorted(true).stream().filter(foldedAway()).toList();
  }

  private Predicate<Finding> foldedAway() {
    Predicate<Finding> isSame =
        finding -> finding.verdict() == Verdict.UNCHANGED && finding.scores().unit() == Unit.BYTES;
    Set<String> withARow =
        judgement.findings().stream()
            .filter(isSame.negate())
            .map(Summary::benchmarkOf)
            .collect(Collectors.toSet());
    return isSame.and(finding -> withARow.contains(benchmarkOf(finding)));
  }

  private List<Finding> sorted(boolean passed) {
    boolean fewAreUntimed =
        judgement.findings().stream().filter(Finding::isUntimed).count() <= FEW_UNTIMED;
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
    List<Finding> passes = passes();
    Set<Finding> beyondAFew =
        passes.stream().filter(Finding::isUntimed).skip(FEW_UNTIMED).collect(Collectors.toSet());
    return Stream.concat(troubles.stream(), passes.stream().filter(f -> !beyondAFew.contains(f)))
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
    int same = sameAllocation().size();
    int rest = judgement.findings().size() - same - shown;
    int troubles = Math.max(0, troubles().size() - shown);
    String more =
        rest == 0
            ? ""
            : "report.html has %s more %s, of which %s passed."
                .formatted(
                    rest, rest == 1 ? "row" : "rows", troubles == 0 ? "all" : rest - troubles);
    return (more + (same == 0 ? "" : " Allocation that did not change is not shown.")).strip();
  }

  /** For a terminal. A long list ends with the headline too, as a log shows its end. */
  public String text() {
    String end = System.lineSeparator();
    String headline = headline() + end;
    List<Finding> shown = shown();
    ChangedCode changed = new ChangedCode(judgement);
    return headline
        + (changed.blame().isEmpty() ? "" : changed.blame() + end)
        + whatDiffers(judgement.differences())
        + block(changed.coverage(), changed.notRun(ChangedCode.FEW))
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
    return block(differences.isEmpty() ? "" : WHAT_DIFFERS + ":", differences);
  }

  /** Empty if it has no title. */
  private static String block(String title, List<String> items) {
    return title.isEmpty()
        ? ""
        : Stream.concat(
                Stream.of("", title),
                items.stream().flatMap(line -> TerminalTable.wrapped(Text.oneLine(line)).stream()))
            .map(line -> line + System.lineSeparator())
            .collect(Collectors.joining());
  }

  /** Where there is no table, as in a tooltip. */
  public static String line(Finding finding) {
    return Stream.of(Column.values())
        .map(column -> column.of(finding))
        .collect(Collectors.joining(" | "));
  }

  /** It counts benchmarks, each under the gravest of its verdicts. */
  public String headline() {
    Map<String, Finding> gravest = new HashMap<>();
    judgement.findings().stream()
        .filter(Summary::isCounted)
        .forEach(finding -> gravest.putIfAbsent(benchmarkOf(finding), finding));
    Map<Verdict, Long> counts =
        gravest.values().stream()
            .collect(Collectors.groupingBy(Finding::verdict, TreeMap::new, Collectors.counting()));
    long untimed = gravest.values().stream().filter(Finding::isUntimed).count();
    long leftOut =
        judgement.leftOut().stream()
            .map(subject -> subject.whole().name())
            .distinct()
            .filter(name -> !gravest.containsKey(name))
            .count();
    boolean timedNothing =
        untimed > 0 && judgement.findings().stream().noneMatch(Finding::hasFigure);
    return judgement.outcome().name()
        + (timedNothing ? " WITHOUT TIMING" : "")
        + ": "
        + counts.entrySet().stream()
            .map(e -> e.getValue() + " " + e.getKey())
            .collect(Collectors.joining(", "))
        + (untimed == 0 || timedNothing ? "" : "; " + untimed + " not timed")
        + (leftOut == 0 ? "" : "; " + leftOut + " left out");
  }

  /** A count on some input that is no benchmark is worth a mention only if it has changed. */
  private static boolean isCounted(Finding finding) {
    return !finding.subject().kind().isEmpty()
        || finding.measure().isRatio()
        || finding.verdict() != Verdict.UNCHANGED;
  }

  private static String benchmarkOf(Finding finding) {
    return finding.subject().whole().name();
  }

  public static String interval(Estimate estimate) {
    return Double.isNaN(estimate.high())
        ? "-"
        : Double.isNaN(estimate.low())
            ? "up to " + Numbers.brief(estimate.high())
            : Numbers.brief(estimate.low()) + " to " + Numbers.brief(estimate.high());
  }
}
