package dev.rotakit.gate.judge;

import dev.rotakit.gate.results.ForkTiming;
import dev.rotakit.gate.statistics.Estimate;
import dev.rotakit.gate.statistics.SequentialTest;
import dev.rotakit.gate.statistics.SignTest;
import java.util.List;
import java.util.function.ToLongFunction;

/** The stalls of a benchmark's forks, set against those of its control. */
record Stalls(List<PairedFork> forks) {
  /** A smaller difference is not worth the noise that the total time has. */
  private static final double MATERIAL = 1.02;

  /** Stalls that add a tenth to the time show in every fork that is this many times as long. */
  private static final int STALLS_IN_A_FORK = 10;

  /** Whether one side stalls more than the other in the usual fork. */
  boolean differ(SequentialTest test) {
    Estimate ratio =
        test.interval(
            forks.stream().mapToDouble(PairedFork::stallRatio).toArray(), test.riskOfALook());
    return (ratio.low() > 1 && ratio.value() > MATERIAL)
        || (ratio.high() < 1 && ratio.value() < 1 / MATERIAL);
  }

  /** The usual fork's ratio of steady times, with the stalls of all forks added. */
  double totalRatio() {
    return SignTest.percentile(forks, PairedFork::steadyRatio, 50) * ratio();
  }

  /** Whether {@link #totalRatio} is past the limit by more than luck explains. */
  boolean exceed(double limit) {
    return !forks.isEmpty() && totalRatio() > limit * (1 + luck());
  }

  /** How long a fork must time each side to show these stalls, or 0 if they do not matter. */
  long nanosToShow(double limit) {
    if (forks.isEmpty() || totalRatio() <= limit || ratio() < MATERIAL) {
      return 0;
    }
    return STALLS_IN_A_FORK
        * longest(
            fork ->
                Math.max(
                    fork.candidate().longestStallNanos(), fork.candidate().hiddenStallNanos()));
  }

  /** All the time that the candidate has lost. */
  long nanos() {
    return forks.stream()
        .map(PairedFork::candidate)
        .mapToLong(timing -> timing.totalNanos() - timing.steadyNanos() + timing.hiddenStallNanos())
        .sum();
  }

  /**
   * A hidden stall may be its JVM's only one. So it counts once, and only here, where nothing
   * fails.
   */
  private double ratio() {
    long hidden =
        longest(fork -> fork.candidate().hiddenStallNanos())
            - longest(fork -> fork.control().hiddenStallNanos());
    long steady = forks.stream().mapToLong(fork -> fork.candidate().steadyNanos()).sum();
    return PairedFork.stallRatio(forks) + (double) Math.max(0, hidden) / (double) steady;
  }

  /** Two standard errors of the ratio, going by how unevenly the control's own stalls fell. */
  private double luck() {
    List<ForkTiming> controls = forks.stream().map(PairedFork::control).toList();
    double squares =
        controls.stream()
            .mapToDouble(t -> Math.pow((double) (t.totalNanos() - t.steadyNanos()), 2))
            .sum();
    return 2
        * Math.sqrt(2 * squares)
        / (double) controls.stream().mapToLong(ForkTiming::totalNanos).sum();
  }

  private long longest(ToLongFunction<PairedFork> nanos) {
    return forks.stream().mapToLong(nanos).max().orElse(0);
  }
}
