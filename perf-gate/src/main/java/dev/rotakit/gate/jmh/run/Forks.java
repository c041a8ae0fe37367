package dev.rotakit.gate.jmh.run;

import dev.rotakit.gate.jmh.list.JmhArgs;

/** Runs forks. Each method throws a {@link SideFailure} if one fails, and leaves no JVM behind. */
public interface Forks {
  /** The side that goes first changes from one index to the next. */
  Both<JmhOutcome> pair(Both<JmhSide> sides, Schedule schedule, int index);

  JmhOutcome alone(JmhSide side, Schedule schedule);

  JmhArgs jmhArgs();

  default boolean hasAProcessorForEachSide() {
    return Runtime.getRuntime().availableProcessors() >= 2;
  }
}
