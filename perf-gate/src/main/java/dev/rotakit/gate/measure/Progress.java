package dev.rotakit.gate.measure;

import dev.rotakit.gate.plan.Cell;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** Tells how many cells are done and how long the rest should take. */
final class Progress {
  private final PrintWriter out;
  private final long started = System.nanoTime();
  private int forks;

  Progress(PrintWriter out) {
    this.out = out;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** Going by the forks so far. */
  Duration timeFor(long moreForks) {
    return elapsed().multipliedBy(moreForks).dividedBy(Math.max(1, forks));
  }

  void forkEnded(Cell cell, long cellsDone, int cells, long forksLeft) {
    forks++;
    Duration left = timeFor(forksLeft);
    out.printf(
        Locale.ROOT,
        "%d/%d cells done, about %d:%02d left: %s%n",
        cellsDone,
        cells,
        left.toMinutes(),
        left.toSecondsPart(),
        cell);
  }
}
