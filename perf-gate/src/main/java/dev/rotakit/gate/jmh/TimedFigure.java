package dev.rotakit.gate.jmh;

import dev.rotakit.gate.judge.Benchmark;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.judge.Measure;
import java.util.OptionalDouble;

/**
 * A figure of a benchmark whose time is held to a limit: its score, a group's method or a
 * percentile.
 */
record TimedFigure(Figure figure, OptionalDouble maxRatio) implements Benchmark {
  @Override
  public String name() {
    return figure.name();
  }

  @Override
  public Measure time() {
    return Measure.TIME_OVER_BASELINE;
  }
}
