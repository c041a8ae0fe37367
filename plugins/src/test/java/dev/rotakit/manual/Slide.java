package dev.rotakit.manual;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.Map;

/** The manual's plugin with an option. */
public record Slide(int buffer) implements RotationAlgorithm {
  public Slide() {
    this(64);
  }

  @Override
  public Map<String, String> options() {
    return Map.of("buffer", "the longest part to stash (" + buffer + ")");
  }

  @Override
  public RotationAlgorithm withOptions(Map<String, String> values) {
    int slots = Integer.parseInt(values.getOrDefault("buffer", "" + buffer));
    if (slots < 1) {
      throw new IllegalArgumentException("it must be at least 1");
    }
    return new Slide(slots);
  }

  @Override
  public String name() {
    return "slide";
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    return buffer;
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    if (Math.min(middle - from, to - middle) <= buffer) {
      s.rotateBuffered(from, middle, to);
    } else {
      s.reverse(from, middle);
      s.reverse(middle, to);
      s.reverse(from, to);
    }
  }
}
