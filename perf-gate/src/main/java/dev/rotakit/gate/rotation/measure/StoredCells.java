package dev.rotakit.gate.rotation.measure;

import dev.rotakit.gate.results.JmhRow;
import java.util.List;
import org.openjdk.jmh.annotations.Mode;

/**
 * Lets the rows of one cell meet in {@code compare}. A sweep's are single shots, while {@code
 * rotakit jmh} gives average times, as stored files may, under either of two benchmarks.
 */
public final class StoredCells {
  private static final List<String> BENCHMARKS =
      List.of(Sweep.BENCHMARK, "dev.rotakit.gate.fork.PairedBenchmark.pair");

  private static final String SINGLE_SHOTS = Mode.SingleShotTime.shortLabel();

  private StoredCells() {}

  /** These rows, under the keys that the other side has for their cells. */
  public static List<JmhRow> meeting(List<JmhRow> rows, List<JmhRow> others) {
    return hasSingleShots(others) && !hasSingleShots(rows)
        ? rows.stream().map(StoredCells::asSingleShots).toList()
        : rows;
  }

  private static boolean hasSingleShots(List<JmhRow> rows) {
    return rows.stream()
        .map(JmhRow::key)
        .anyMatch(
            key -> key.benchmark().equals(Sweep.BENCHMARK) && key.mode().equals(SINGLE_SHOTS));
  }

  private static JmhRow asSingleShots(JmhRow row) {
    JmhRow.Key key = row.key();
    return BENCHMARKS.contains(key.benchmark()) && key.mode().equals(Mode.AverageTime.shortLabel())
        ? row.as(new JmhRow.Key(Sweep.BENCHMARK, SINGLE_SHOTS, key.threads(), key.params()))
        : row;
  }
}
