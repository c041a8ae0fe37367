package dev.rotakit.gate.report;

import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Scores;
import java.util.List;
import java.util.stream.Stream;

/** What every table of findings is made of, in this order. */
enum Column {
  VERDICT,
  NAME,
  MEASURE,
  BASELINE,
  CANDIDATE,
  RATIO,
  INTERVAL,
  LIMIT,
  NOTE;

  /** Those that are not empty for all of these. */
  static List<Column> usedBy(List<Finding> findings) {
    return Stream.of(values())
        .filter(column -> findings.stream().anyMatch(finding -> !column.isEmptyFor(finding)))
        .toList();
  }

  static Table table(List<Finding> findings) {
    List<Column> used = usedBy(findings);
    return Table.of(
        used.stream().map(column -> column.headingFor(findings)).toList(),
        findings,
        finding -> used.stream().map(column -> column.of(finding)).toList());
  }

  String of(Finding finding) {
    Scores scores = finding.scores();
    double value = finding.estimate().value();
    boolean isRatio = finding.measure().isRatio();
    return switch (this) {
      case VERDICT -> finding.verdict().toString();
      case NAME -> finding.name();
      case MEASURE -> finding.measure().toString();
      case BASELINE -> scores.unit().format(scores.before());
      case CANDIDATE -> scores.unit().format(finding.measured());
      case RATIO -> Numbers.brief(isRatio ? value : value / scores.before());
      case INTERVAL -> Summary.interval(finding.estimate());
      case LIMIT -> (isRatio ? Unit.COUNT : scores.unit()).format(finding.limit());
      case NOTE -> finding.note();
    };
  }

  boolean isEmptyFor(Finding finding) {
    return of(finding).matches("-?");
  }

  String headingFor(List<Finding> findings) {
    if (this == NAME) {
      return findings.stream()
          .map(finding -> finding.subject().kind())
          .filter(kind -> !kind.isEmpty())
          .findFirst()
          .orElse("name");
    }
    if ((this != BASELINE && this != CANDIDATE)
        || withFigures(findings).noneMatch(Column::isBudget)) {
      return Names.of(this);
    }
    return this == CANDIDATE
        ? "measured"
        : withFigures(findings).allMatch(Column::isBudget) ? "reference" : "against";
  }

  private static Stream<Finding> withFigures(List<Finding> findings) {
    return findings.stream().filter(Finding::hasFigure);
  }

  /** A budget sets a time against its reference's, and an amount against nothing. */
  private static boolean isBudget(Finding finding) {
    return finding.measure().isRatio()
        ? !finding.measure().isOverBaseline()
        : Double.isNaN(finding.scores().before());
  }
}
