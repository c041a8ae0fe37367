package dev.rotakit.gate.rotations.charts;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.Sizes;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.statistics.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Cells by size, as a table of coloured squares. The text of a square says all that its colour
 * does.
 */
record Grid(String title, List<String> sizes, List<Row> rows) {
  record Row(String label, List<Square> squares) {}

  record Square(String text, String detail, String style, String hint) {
    static final Square EMPTY = new Square("", "", "empty", "");
  }

  private static final double CLOSE_SECOND = 1.25;

  /**
   * Type by size for each algorithm, the worst first. A square has the gravest verdict of its cell.
   */
  static List<Grid> ofFindings(List<Finding> findings) {
    Map<Cell, List<Finding>> byCell = new LinkedHashMap<>();
    for (Finding finding : findings.stream().sorted(Summary.WORST_FIRST).toList()) {
      Cell.of(finding)
          .ifPresent(cell -> byCell.computeIfAbsent(cell, c -> new ArrayList<>()).add(finding));
    }
    Map<Cell, Square> squares = new LinkedHashMap<>();
    byCell.forEach((cell, all) -> squares.put(cell, square(all)));
    return of(
        squares,
        Cell::algorithm,
        Grid::data,
        Comparator.comparing(Cell::split).thenComparing(Cell::type));
  }

  private static Square square(List<Finding> gravestFirst) {
    Finding gravest = gravestFirst.get(0);
    String time =
        gravestFirst.stream()
            .filter(Finding::isTimeAgainstBaseline)
            .map(finding -> Numbers.change(finding.estimate().value()))
            .findFirst()
            .orElse("");
    boolean isUsual = gravest.verdict().compareTo(Verdict.UNCHANGED) >= 0;
    String what =
        gravest.isTimeAgainstBaseline() ? "" : gravest.measure().quantity().split(" ", 2)[0] + " ";
    return new Square(
        time,
        isUsual ? "" : what + gravest.verdict(),
        gravest.verdict().toString(),
        Summary.line(gravest));
  }

  /** Algorithm by size for each type, the fastest first. */
  static List<Grid> ofTimes(CellTimes times) {
    Map<Cell, Estimate> relative = times.overTheFastest();
    Map<Cell, Square> squares = new LinkedHashMap<>();
    times
        .rows()
        .forEach(
            (cell, row) -> {
              Estimate ratio = relative.getOrDefault(cell, Estimate.UNKNOWN);
              squares.put(
                  cell,
                  new Square(
                      Numbers.fixed(ratio.value(), 2) + "\u00d7",
                      Unit.NANOS.format(row.nanos()),
                      ratio.value() == 1
                          ? "fastest"
                          : ratio.value() > CLOSE_SECOND ? "behind" : "close",
                      "interval: " + Summary.interval(ratio)));
            });
    Map<String, Double> meanLog =
        relative.entrySet().stream()
            .collect(
                Collectors.groupingBy(
                    entry -> data(entry.getKey()) + entry.getKey().algorithm(),
                    Collectors.averagingDouble(entry -> Math.log(entry.getValue().value()))));
    return of(
        squares,
        Grid::data,
        Cell::algorithm,
        Comparator.comparing(cell -> meanLog.getOrDefault(data(cell) + cell.algorithm(), 0.0)));
  }

  private static String data(Cell cell) {
    return cell.type() + (cell.split() == Split.UNIFORM ? "" : ", " + cell.split());
  }

  private static List<Grid> of(
      Map<Cell, Square> squares,
      Function<Cell, String> titleOf,
      Function<Cell, String> labelOf,
      Comparator<Cell> rowOrder) {
    return squares.keySet().stream()
        .collect(Collectors.groupingBy(titleOf, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            grid ->
                of(
                    grid.getKey(),
                    grid.getValue().stream().sorted(rowOrder).toList(),
                    labelOf,
                    squares))
        .toList();
  }

  private static Grid of(
      String title, List<Cell> cells, Function<Cell, String> labelOf, Map<Cell, Square> squares) {
    List<Long> sizes = cells.stream().map(Cell::bytes).distinct().sorted().toList();
    Map<String, Map<Long, Square>> rows = new LinkedHashMap<>();
    for (Cell cell : cells) {
      rows.computeIfAbsent(labelOf.apply(cell), label -> new LinkedHashMap<>())
          .put(cell.bytes(), squares.getOrDefault(cell, Square.EMPTY));
    }
    return new Grid(
        title,
        sizes.stream().map(Sizes::format).toList(),
        rows.entrySet().stream()
            .map(
                row ->
                    new Row(
                        row.getKey(),
                        sizes.stream()
                            .map(size -> row.getValue().getOrDefault(size, Square.EMPTY))
                            .toList()))
            .toList());
  }
}
