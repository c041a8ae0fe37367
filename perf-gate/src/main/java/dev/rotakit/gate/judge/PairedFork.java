package dev.rotakit.gate.judge;

import dev.rotakit.gate.results.Lap;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** One fork of a match: one sample. */
public record PairedFork(Lap candidate, Lap opponent) {
  /** Of the steady times, which an interruption of one slice does not move. */
  double ratio() {
    return candidate.steadyPerRotation() / opponent.steadyPerRotation();
  }

  /** The factor by which the ratio grows when the interruptions are counted in. */
  double stallRatio() {
    return stallRatio(List.of(this));
  }

  static double stallRatio(Collection<PairedFork> cells) {
    return stretch(cells, PairedFork::candidate) / stretch(cells, PairedFork::opponent);
  }

  long extraStallNanos() {
    return candidate.totalNanos()
        - candidate.steadyNanos()
        - (opponent.totalNanos() - opponent.steadyNanos());
  }

  private static double stretch(Collection<PairedFork> cells, Function<PairedFork, Lap> side) {
    return (double) cells.stream().map(side).mapToLong(Lap::totalNanos).sum()
        / cells.stream().map(side).mapToLong(Lap::steadyNanos).sum();
  }
}
