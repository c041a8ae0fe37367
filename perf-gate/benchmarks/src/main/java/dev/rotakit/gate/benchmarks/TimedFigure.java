package dev.rotakit.gate.benchmarks;

import dev.rotakit.gate.judge.Benchmark;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Subject;
import java.util.OptionalDouble;

/**
 * A figure of a benchmark that is held to a limit as a time is: its score, a group's method, a
 * percentile or a counter.
 */
record TimedFigure(Figure figure, Measure time, OptionalDouble maxRatio, boolean isAccepted)
    implements Benchmark {
  @Override
  public Subject subject() {
    return figure;
  }

  boolean countsEvents() {
    return !time.equals(Measure.TIME_OVER_BASELINE);
  }
}
