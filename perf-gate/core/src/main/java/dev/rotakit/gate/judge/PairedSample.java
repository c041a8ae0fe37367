package dev.rotakit.gate.judge;

import dev.rotakit.gate.results.Timing;
import java.util.List;
import java.util.function.Function;

/** One fork of a benchmark and its control: one sample. */
public record PairedSample(Timing candidate, Timing control) {
  /** Of the steady times, which a stall in one turn does not move. */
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
  static double stallRatio(List<PairedSample> forks) {
    return totalOverSteady(forks, PairedSample::candidate)
        / totalOverSteady(forks, PairedSample::control);
  }

  private static double totalOverSteady(
      List<PairedSample> forks, Function<PairedSample, Timing> side) {
    return (double) forks.stream().map(side).mapToLong(Timing::totalNanos).sum()
        / forks.stream().map(side).mapToLong(Timing::steadyNanos).sum();
  }
}
