package dev.rotakit.gate.benchmarks.forks;

import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import java.time.Duration;
import java.util.List;

/**
 * How each fork of a benchmark runs.
 *
 * @param turns what JMH runs as its iterations
 * @param written the author's iterations, as far as the fork follows them
 * @param warmsUpAtOnce whether the two sides run their warm-up at the same time, and not in turns
 */
public record Schedule(Kind kind, Phases turns, Phases written, boolean warmsUpAtOnce) {
  /** From the quickest to the most faithful, and then the one that chooses among them. */
  public enum Kind {
    /** Short turns, until the benchmark is warm and a little longer. */
    SHORT_FORKS,
    /** Short turns, through all of the written iterations. */
    LONG_FORKS,
    /** No turns: one side's fork ends before the other's starts. */
    WHOLE_FORKS,
    /**
     * The warm-up is a long fork, and then each side is measured alone. Where the sides have warmed
     * up at once, and so with no pauses, they are then measured in turns.
     */
    PILOT
  }

  public Schedule(Kind kind, Phases turns, Phases written) {
    this(kind, turns, written, /* warmsUpAtOnce= */ false);
  }

  public static Schedule wholeForks(Phases written) {
    return new Schedule(Kind.WHOLE_FORKS, written, written);
  }

  static Schedule longForks(Phases written, Duration turn) {
    Iterations warmUp =
        written.warmUp().count() == 0
            ? new Iterations(0, turn)
            : Iterations.filling(written.warmUp().total(), turn);
    Iterations measurement = Iterations.filling(written.measurement().total(), turn);
    return new Schedule(Kind.LONG_FORKS, new Phases(warmUp, measurement), written);
  }

  /** Only a short fork can grow. Any other is as long as its author made it. */
  public Schedule measuringAtLeast(Duration total, Duration turn) {
    return kind == Kind.SHORT_FORKS && total.compareTo(turns.measurement().total()) > 0
        ? new Schedule(
            kind,
            new Phases(turns.warmUp(), Iterations.filling(total, turn)),
            written,
            warmsUpAtOnce)
        : this;
  }

  /** Stored forks are found by it. */
  @Override
  public String toString() {
    return "Schedule[kind=%s, turns=%s, written=%s]%s"
        .formatted(kind, turns, written, warmsUpAtOnce ? " at once" : "");
  }

  /** The turns that count. Slow ones use up the author's iterations early. */
  List<TurnReport> measured(List<TurnReport> all) {
    return kind == Kind.SHORT_FORKS
        ? all.subList(turns.warmUp().count(), all.size())
        : all.stream().filter(turn -> written.measures(turn.iteration())).toList();
  }
}
