package dev.rotakit.gate.judge;

import java.util.OptionalDouble;

/** All that the judge knows of something that is timed beside a control. */
public interface Benchmark {
  String name();

  /** Its time over the control's, which is a baseline or else a budget's reference. */
  Measure time();

  /** Empty if it needs a fork for some other figure, and its time is not judged. */
  OptionalDouble maxRatio();
}
