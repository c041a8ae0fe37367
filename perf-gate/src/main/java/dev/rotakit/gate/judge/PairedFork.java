package dev.rotakit.gate.judge;

import dev.rotakit.gate.results.ForkTiming;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** One fork of a benchmark and its control: one sample. */
public record PairedFork(ForkTiming candidate, ForkTiming control) {
  /** Of the steady times, which an interruption of one slice does not move. */
  double ratio() {
    return candidate.steadyPerOperation() / control.steadyPerOperation();
  }

  /** The factor by which the ratio grows when the interruptions are counted in. */
  double stallRatio() {
    return stallRatio(List.of(this));
  }

  static double stallRatio(Collection<PairedFork> benchmarks) {
    return stretch(benchmarks, PairedFork::candidate) / stretch(benchmarks, PairedFork::control);
  }

  long extraStallNanos() {
    return candidate.totalNanos()
        - candidate.steadyNanos()
        - (control.totalNanos() - control.steadyNanos());
  }

  private static double stretch(
      Collection<PairedFork> benchmarks, Function<PairedFork, ForkTiming> side) {
    return (double) benchmarks.stream().map(side).mapToLong(ForkTiming::totalNanos).sum()
        / benchmarks.stream().map(side).mapToLong(ForkTiming::steadyNanos).sum();
  }
}
