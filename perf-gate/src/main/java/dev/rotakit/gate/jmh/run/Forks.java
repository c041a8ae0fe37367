package dev.rotakit.gate.jmh.run;

import dev.rotakit.gate.jmh.list.JmhArgs;

/** Runs forks. Each method throws a {@link ForkFailure} if one fails, and leaves no JVM behind. */
public interface Forks {
  /** The side that goes first changes from one index to the next. */
  Both<ForkOutcome> pair(Both<JmhSide> sides, Schedule schedule, int index);

  ForkOutcome alone(JmhSide side, Schedule schedule);

  JmhArgs jmhArgs();
}
