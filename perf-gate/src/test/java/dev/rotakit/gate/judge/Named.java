package dev.rotakit.gate.judge;

import java.util.OptionalDouble;

/** A benchmark that is held to its baseline, at a tolerance of 10%. */
public record Named(String name) implements Benchmark {
  @Override
  public Measure time() {
    return Measure.TIME_OVER_BASELINE;
  }

  @Override
  public OptionalDouble maxRatio() {
    return OptionalDouble.of(1.1);
  }
}
