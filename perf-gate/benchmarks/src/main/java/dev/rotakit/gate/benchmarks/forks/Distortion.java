package dev.rotakit.gate.benchmarks.forks;

import java.util.Comparator;

/** A way in which short forks in short turns would measure something else than plain JMH does. */
enum Distortion {
  GROWTH(Schedule.Kind.LONG_FORKS, "the ratio of its times changes as it runs"),
  LATE_BYTES(
      Schedule.Kind.LONG_FORKS, "its allocation comes in rare bursts, or changes as it runs"),
  /** They may come by the clock, which goes on in the other side's turn. */
  LUMPS(Schedule.Kind.WHOLE_FORKS, "one side loses more of its time in rare pauses"),
  TIME_ALONE(Schedule.Kind.WHOLE_FORKS, "pauses between turns change the ratio of its times"),
  WAITING_ALONE(Schedule.Kind.WHOLE_FORKS, "pauses between turns change how long it waits"),
  BYTES_ALONE(Schedule.Kind.WHOLE_FORKS, "it allocates differently when it runs alone");

  static final Comparator<Distortion> GRAVEST_FIRST =
      Comparator.comparing((Distortion kind) -> kind.remedy).reversed().thenComparing(kind -> kind);

  /** The quickest kind of fork that is free of it. */
  final Schedule.Kind remedy;

  final String reason;

  Distortion(Schedule.Kind remedy, String reason) {
    this.remedy = remedy;
    this.reason = reason;
  }
}
