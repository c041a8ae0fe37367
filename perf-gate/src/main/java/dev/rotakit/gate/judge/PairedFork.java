package dev.rotakit.gate.judge;

import dev.rotakit.gate.results.ForkTiming;
import java.util.List;
import java.util.function.Function;

/** One fork of a benchmark and its control: one sample. */
public record PairedFork(ForkTiming candidate, ForkTiming control) {
  /** Of the steady times, which a stall in one slice does not move. */
  double steadyRatio() {
    return candidate.steadyPerOperation() / control.steadyPerOperation();
  }

  /** Of all the time that a user would pay. */
  double totalRatio() {
    return steadyRatio() * stallRatio();
  }

  /** The factor by which the ratio grows when stalls are counted in. */
  double stallRatio() {
    return stallRatio(List.of(this));
  }

  /** The same for the time of all these forks together, so that a rare stall counts in full. */
  static double stallRatio(List<PairedFork> forks) {
    return totalOverSteady(forks, PairedFork::candidate)
        / totalOverSteady(forks, PairedFork::control);
  }

  private static double totalOverSteady(
      List<PairedFork> forks, Function<PairedFork, ForkTiming> side) {
    return (double) forks.stream().map(side).mapToLong(ForkTiming::totalNanos).sum()
        / forks.stream().map(side).mapToLong(ForkTiming::steadyNanos).sum();
  }
}
