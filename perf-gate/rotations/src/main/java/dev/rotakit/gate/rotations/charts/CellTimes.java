package dev.rotakit.gate.rotations.charts;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.report.Table;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.Reference;
import dev.rotakit.gate.rotations.Sizes;
import dev.rotakit.gate.statistics.Estimate;
import dev.rotakit.gate.statistics.SignTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The rows of our cells that have a score, and how each compares with the fastest. */
public record CellTimes(Map<Cell, JmhRow> rows) {
  private static final double RISK_ON_EACH_SIDE = 0.025;

  public static CellTimes of(Results results) {
    Map<Cell, JmhRow> found = new LinkedHashMap<>();
    for (JmhRow row : JmhRow.byKey(results.rows()).values()) {
      if (row.nanos() > 0 && Double.isFinite(row.nanos())) {
        Cell.of(row.key()).ifPresent(cell -> found.put(cell, row));
      }
    }
    return new CellTimes(found);
  }

  public Table table() {
    Map<Cell, Estimate> relative = overTheFastest();
    return Table.of(
        List.of(
            "algorithm",
            "type",
            "size",
            "split",
            "ns per rotation",
            "ns per byte",
            "x fastest",
            "interval"),
        rows.entrySet(),
        entry -> {
          Cell cell = entry.getKey();
          double nanos = entry.getValue().nanos();
          Estimate ratio = relative.getOrDefault(cell, Estimate.UNKNOWN);
          return List.of(
              cell.algorithm(),
              cell.type(),
              Sizes.format(cell.bytes()),
              cell.split(),
              Numbers.brief(nanos),
              Numbers.brief(nanos / cell.bytes()),
              Numbers.fixed(ratio.value(), 2),
              Summary.interval(ratio));
        });
  }

  /** Over the fastest real rotation of the same data. Six forks give a 95% interval. */
  Map<Cell, Estimate> overTheFastest() {
    Map<Cell, JmhRow> fastest = new LinkedHashMap<>();
    rows.forEach(
        (cell, row) -> {
          if (!cell.algorithm().equals(Reference.MEMMOVE.toString())) {
            fastest.merge(cell.with(""), row, (a, b) -> ratio(b, a).value() < 1 ? b : a);
          }
        });
    Map<Cell, Estimate> relative = new LinkedHashMap<>();
    rows.forEach(
        (cell, row) -> relative.put(cell, ratio(row, fastest.getOrDefault(cell.with(""), row))));
    return relative;
  }

  /** Pairs fork with fork and iteration with iteration, since those ran interleaved. */
  private static Estimate ratio(JmhRow row, JmhRow other) {
    if (row.equals(other) || row.forks().isEmpty() || !shape(row).equals(shape(other))) {
      return Estimate.bare(row.nanos() / other.nanos());
    }
    return SignTest.of(
        IntStream.range(0, row.forks().size()).mapToDouble(f -> inFork(f, row, other)).toArray(),
        RISK_ON_EACH_SIDE);
  }

  private static double inFork(int fork, JmhRow row, JmhRow other) {
    List<Double> mine = row.forks().get(fork);
    List<Double> theirs = other.forks().get(fork);
    return StatUtils.percentile(
        IntStream.range(0, mine.size())
            .mapToDouble(
                i -> row.nanosPerOperation(mine.get(i)) / other.nanosPerOperation(theirs.get(i)))
            .toArray(),
        50);
  }

  private static List<Integer> shape(JmhRow row) {
    return row.forks().stream().map(List::size).toList();
  }
}
