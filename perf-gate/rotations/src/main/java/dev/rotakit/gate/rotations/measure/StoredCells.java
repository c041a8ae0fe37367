package dev.rotakit.gate.rotations.measure;

import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.rotations.Cell;
import java.util.List;
import org.openjdk.jmh.annotations.Mode;

/**
 * Lets the rows of one cell meet in {@code compare}, whichever benchmark of ours timed it. A
 * sweep's are single shots, while {@code rotakit jmh} gives average times, as stored files may.
 */
public final class StoredCells {
  private static final String SINGLE_SHOTS = Mode.SingleShotTime.shortLabel();

  private StoredCells() {}

  /** These rows, under the keys that the other side then has for their cells. */
  public static List<JmhRow> meeting(List<JmhRow> rows, List<JmhRow> others) {
    boolean asSingleShots = hasSingleShots(others) && !hasSingleShots(rows);
    return rows.stream().map(row -> isOurs(row) ? asOfToday(row, asSingleShots) : row).toList();
  }

  private static boolean isOurs(JmhRow row) {
    return row.key().benchmark().startsWith("dev.rotakit.gate.") && Cell.of(row.key()).isPresent();
  }

  private static boolean hasSingleShots(List<JmhRow> rows) {
    return rows.stream().anyMatch(row -> isOurs(row) && row.key().mode().equals(SINGLE_SHOTS));
  }

  private static JmhRow asOfToday(JmhRow row, boolean asSingleShots) {
    JmhRow.Key key = row.key();
    String mode =
        asSingleShots && key.mode().equals(Mode.AverageTime.shortLabel())
            ? SINGLE_SHOTS
            : key.mode();
    return row.as(new JmhRow.Key(Sweep.BENCHMARK, mode, key.threads(), key.params()));
  }
}
