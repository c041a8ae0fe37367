package dev.rotakit.gate.judge;

import java.util.OptionalDouble;

/** A benchmark that is held to its baseline, at a tolerance of 10%. */
public record Named(String name) implements Benchmark {
  /** A JMH benchmark's figure, if the name is of one. */
  public static Subject subject(String name) {
    return Figure.parse(name).<Subject>map(figure -> figure).orElse(new Subject.Other(name));
  }

  @Override
  public Subject subject() {
    return new Subject.Other(name);
  }

  @Override
  public Measure time() {
    return Measure.TIME_OVER_BASELINE;
  }

  @Override
  public OptionalDouble maxRatio() {
    return OptionalDouble.of(1.1);
  }
}
