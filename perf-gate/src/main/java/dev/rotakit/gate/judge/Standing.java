package dev.rotakit.gate.judge;

import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Reference;
import dev.rotakit.gate.results.JmhRow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** How each contender of a sweep stands to the fastest real rotation of the same data. */
public final class Standing {
  private static final double RISK_ON_EACH_SIDE = 0.025;

  private Standing() {}

  /** Each cell's time over the fastest's. From six forks on it has a 95% interval. */
  public static Map<Cell, Estimate> of(Map<Cell, JmhRow> rows) {
    Map<Cell, JmhRow> fastest = new LinkedHashMap<>();
    rows.forEach(
        (cell, row) -> {
          if (!cell.algorithm().equals(Reference.MEMMOVE.toString())) {
            fastest.merge(cell.with(""), row, (a, b) -> ratio(b, a).value() < 1 ? b : a);
          }
        });
    Map<Cell, Estimate> standing = new LinkedHashMap<>();
    rows.forEach(
        (cell, row) -> standing.put(cell, ratio(row, fastest.getOrDefault(cell.with(""), row))));
    return standing;
  }

  /** Pairs fork with fork and iteration with iteration, since those ran interleaved. */
  private static Estimate ratio(JmhRow row, JmhRow other) {
    if (row.equals(other) || row.forks().isEmpty() || !shape(row).equals(shape(other))) {
      return Estimate.bare(row.nanos() / other.nanos());
    }
    return Medians.of(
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
