package dev.rotakit.gate.benchmarks.harness;

import java.time.Duration;

/**
 * The place of a turn among the iterations that the benchmark's author chose. JMH takes each turn
 * for an iteration, but fixtures run only where the author's start and end.
 */
public final class Turn {
  /** What comes before a fork's first turn. */
  public static final Turn NONE = new Turn(-1, 0, true, false);

  private final int iteration;
  private final long startNanos;
  private final boolean endsIteration;
  private final boolean isCutShort;

  private Turn(int iteration, long startNanos, boolean endsIteration, boolean isCutShort) {
    this.iteration = iteration;
    this.startNanos = startNanos;
    this.endsIteration = endsIteration;
    this.isCutShort = isCutShort;
  }

  /**
   * An iteration ends with the turn that brings it nearest to its time.
   *
   * @param tookNanos how long this turn ran the benchmark
   * @param time of the next turn
   */
  public Turn next(long tookNanos, Duration time, Phases written, boolean endsFork) {
    int index = endsIteration ? iteration + 1 : iteration;
    long start = endsIteration ? 0 : startNanos + tookNanos;
    boolean isUp = start + time.toNanos() * 3 / 2 >= written.timeOf(index).toNanos();
    return new Turn(index, start, isUp || endsFork, endsFork && !isUp);
  }

  public boolean startsIteration() {
    return startNanos == 0;
  }

  public boolean endsIteration() {
    return endsIteration;
  }

  /** Which of the author's it belongs to, counted from the first of the warm-up. */
  public int iteration() {
    return iteration;
  }

  /** Whether the fork ends before that iteration's time is up. */
  boolean isCutShort() {
    return isCutShort;
  }
}
