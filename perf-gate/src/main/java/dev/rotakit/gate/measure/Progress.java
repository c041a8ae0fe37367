package dev.rotakit.gate.measure;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** Tells how far a run is, a few times a minute. */
final class Progress {
  private static final Duration INTERVAL = Duration.ofSeconds(15);

  private final PrintWriter out;
  private final int cells;
  private final long started = System.nanoTime();
  private long lastDone;
  private Duration told = INTERVAL.negated();

  Progress(PrintWriter out, int cells) {
    this.out = out;
    this.cells = cells;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  void at(long cellsDone, String doing) {
    Duration now = elapsed();
    boolean hasJustEnded = cellsDone == cells && cellsDone != lastDone;
    lastDone = cellsDone;
    if (hasJustEnded || now.minus(told).compareTo(INTERVAL) >= 0) {
      print(cellsDone, doing);
    }
  }

  /** However soon after the last line. */
  void print(long cellsDone, String doing) {
    told = elapsed();
    out.printf(
        Locale.ROOT,
        "%d:%02d %d/%d cells done; %s%n",
        told.toMinutes(),
        told.toSecondsPart(),
        cellsDone,
        cells,
        doing);
  }
}
