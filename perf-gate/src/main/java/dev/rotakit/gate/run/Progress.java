package dev.rotakit.gate.run;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Tells how far a run is, a few times a minute. */
public final class Progress {
  private static final Duration INTERVAL = Duration.ofSeconds(15);

  private final PrintWriter out;
  private final int cells;
  private final LongSupplier clock;
  private final long started;
  private long lastDone;
  private Duration told = INTERVAL.negated();

  public Progress(PrintWriter out, int cells) {
    this(out, cells, System::nanoTime);
  }

  Progress(PrintWriter out, int cells, LongSupplier clock) {
    this.clock = clock;
    this.started = clock.getAsLong();
    this.out = out;
    this.cells = cells;
  }

  public Duration elapsed() {
    return Duration.ofNanos(clock.getAsLong() - started);
  }

  public void at(long cellsDone, String doing) {
    Duration now = elapsed();
    boolean hasJustEnded = cellsDone == cells && cellsDone != lastDone;
    lastDone = cellsDone;
    if (hasJustEnded || now.minus(told).compareTo(INTERVAL) >= 0) {
      print(cellsDone, doing);
    }
  }

  /** However soon after the last line. */
  public void print(long cellsDone, String doing) {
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
