package dev.rotakit.gate.judge;

import java.util.OptionalDouble;

/** All that the judge knows of something that is timed beside a control. */
public interface Benchmark {
  Subject subject();

  default String name() {
    return subject().name();
  }

  /** Its time over the control's, which is a baseline or else a budget's reference. */
  Measure time();

  /**
   * Empty if it needs a fork for some other figure, and its time is not judged. Under 1 if it must
   * be faster.
   */
  OptionalDouble maxRatio();

  /** Whether a slowdown is intended. It is then measured up to the first look, and passes. */
  default boolean isAccepted() {
    return false;
  }
}
