package dev.rotakit.gate.benchmarks.forks;

import dev.rotakit.gate.benchmarks.list.JmhArgs;

/** Runs forks. Each method throws a {@link SideFailure} if one fails, and leaves no JVM behind. */
public interface Forks {
  /** The side that goes first changes from one index to the next. */
  Both<ForkResult> pair(Both<JmhSide> sides, Schedule schedule, int index);

  ForkResult alone(JmhSide side, Schedule schedule);

  JmhArgs jmhArgs();

  default boolean hasAProcessorForEachSide() {
    return Runtime.getRuntime().availableProcessors() >= 2;
  }
}
