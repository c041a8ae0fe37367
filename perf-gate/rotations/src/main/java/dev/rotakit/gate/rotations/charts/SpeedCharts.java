package dev.rotakit.gate.rotations.charts;

import dev.rotakit.gate.rotations.Cell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Nanoseconds per byte against size. */
final class SpeedCharts {
  private static final Chart.Axis SIZE = new Chart.Axis("array size", Chart.Scale.BYTES);
  private static final Chart.Axis TIME = new Chart.Axis("ns per byte", Chart.Scale.LOG);

  private SpeedCharts() {}

  static List<Chart> perType(Map<Cell, Double> nanos) {
    return charts(nanos, cell -> cell.type().toString(), Cell::algorithm, 1);
  }

  static List<Chart> perAlgorithm(Map<Cell, Double> nanos) {
    return charts(nanos, Cell::algorithm, cell -> cell.type().toString(), 2);
  }

  private static List<Chart> charts(
      Map<Cell, Double> nanos,
      Function<Cell, String> chartOf,
      Function<Cell, String> lineOf,
      int fewestLines) {
    Map<String, Map<String, Chart.Line>> charts = new LinkedHashMap<>();
    nanos.forEach(
        (cell, time) ->
            charts
                .computeIfAbsent(
                    chartOf.apply(cell) + ", " + cell.split() + " shifts",
                    unused -> new LinkedHashMap<>())
                .computeIfAbsent(lineOf.apply(cell), name -> new Chart.Line(name, new TreeMap<>()))
                .points()
                .put((double) cell.bytes(), time / cell.bytes()));
    charts.values().forEach(lines -> lines.values().removeIf(line -> !isACurve(line)));
    return charts.entrySet().stream()
        .filter(e -> e.getValue().size() >= fewestLines)
        .map(e -> new Chart(e.getKey(), SIZE, TIME, List.copyOf(e.getValue().values())))
        .toList();
  }

  /** Fewer points say no more than the table does. */
  private static boolean isACurve(Chart.Line line) {
    return line.points().size() >= 3;
  }
}
