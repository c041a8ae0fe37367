package dev.rotakit.gate.compare;

import dev.rotakit.gate.io.InputFile;
import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Metric;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.results.Setup;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Gathers the lines of JMH's text table or CSV into rows. A secondary metric follows its benchmark.
 */
final class TableRows {
  /** One line, with its figures as printed. */
  record Line(
      int number,
      String name,
      String mode,
      int threads,
      SortedMap<String, String> params,
      String score,
      String error,
      String unit) {
    Stream<String> figures() {
      return Stream.of(score, error);
    }

    /** Empty if its own figures do not show it. */
    Optional<Character> decimalMark() {
      return DecimalMarks.shownBy(figures());
    }
  }

  /** Below this many of its last digit, rounding alone can move a score by over 2.5%. */
  private static final BigInteger FEWEST_STEPS = BigInteger.valueOf(20);

  private final InputFile file;
  private final List<JmhRow> rows = new ArrayList<>();

  TableRows(InputFile file) {
    this.file = file;
  }

  /** With no decimal mark, 4,118 and 4.118 are both fractions. */
  void add(Line line, Optional<Character> decimalMark) {
    String[] names = line.name.split(":", 2);
    if ((names[0] + line.params).contains(InputFile.UNREADABLE)) {
      throw file.error(
          line.number, "a name or a parameter is not in UTF-8; save the file as UTF-8");
    }
    JmhRow.Key key = new JmhRow.Key(names[0], line.mode, line.threads, line.params);
    Metric metric = metric(line, decimalMark);
    if (names.length == 1) {
      if (!metric.suits(line.mode)) {
        throw file.error(line.number, Metric.unsuited(line.unit, line.mode));
      }
      Optional<Failure> failure =
          Optional.of(
                  new Failure(
                      false,
                      "it is printed as '%s', which has too few digits to judge; use a smaller time unit or -rf json"
                          .formatted(line.score)))
              .filter(unused -> Double.isNaN(metric.score()));
      rows.add(new JmhRow(key, metric, new TreeMap<>(), Setup.OF_A_TABLE, failure, ""));
    } else if (!rows.isEmpty() && rows.get(rows.size() - 1).key().equals(key)) {
      // JMH's middle dot does not survive every encoding.
      String name = names[1].replaceFirst("[?\\P{ASCII}]+(?=gc\\.|p[01]\\.\\d)", "\u00b7");
      rows.get(rows.size() - 1).secondary().put(Results.secondaryName(name, key), metric);
    } else {
      throw file.error(line.number, line.name + " does not follow the line of its benchmark");
    }
  }

  private static Metric metric(Line line, Optional<Character> mark) {
    Optional<BigDecimal> score = DecimalMarks.parse(line.score, mark);
    double value =
        score
            .filter(s -> s.scale() <= 0 || s.unscaledValue().compareTo(FEWEST_STEPS) >= 0)
            .map(BigDecimal::doubleValue)
            .orElse(Double.NaN);
    if ((line.unit.equals("B/op") || line.unit.equals("#")) && !line.score.equals("NaN")) {
      value = score.map(BigDecimal::doubleValue).orElse(0.0); // A thousandth of a byte is none.
    }
    return Metric.of(
        value,
        DecimalMarks.parse(line.error, mark).map(BigDecimal::doubleValue).orElse(Double.NaN),
        List.of(),
        line.unit);
  }

  Results results(int lastLine) {
    if (rows.isEmpty()) {
      throw file.error(
          lastLine,
          "there is no row of results; the run did not finish, or every benchmark failed");
    }
    return new Results(List.copyOf(rows), List.of(), List.of());
  }
}
