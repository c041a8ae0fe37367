package dev.rotakit.gate.judge;

import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.statistics.Estimate;
import dev.rotakit.gate.statistics.SequentialTest;
import dev.rotakit.gate.statistics.SignTest;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Compares the time that the two sides lose in stalls, such as pauses, locks and collections. A
 * side's total time is its steady time plus its stalls.
 */
record Stalls(List<PairedSample> forks) {
  /** Total times are noisier than steady ones, so they are used only if stalls add this much. */
  private static final double MATERIAL = 1.02;

  /**
   * A stall that costs a tenth of the time recurs within ten times its own length. So a fork of
   * that length is sure to meet it.
   */
  private static final int STALLS_IN_A_FORK = 10;

  /** Whether one side stalls more than the other in the usual fork. */
  boolean differ(SequentialTest test) {
    Estimate ratio =
        test.interval(
            forks.stream().mapToDouble(PairedSample::stallRatio).toArray(), test.riskOfALook());
    return (ratio.low() > 1 && ratio.value() > MATERIAL)
        || (ratio.high() < 1 && ratio.value() < 1 / MATERIAL);
  }

  /** The usual fork's ratio of steady times, with the stalls of all forks added. */
  double totalRatio() {
    return SignTest.percentile(forks, PairedSample::steadyRatio, 50) * ratio();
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
        .map(PairedSample::candidate)
        .mapToLong(timing -> timing.totalNanos() - timing.steadyNanos() + timing.hiddenStallNanos())
        .sum();
  }

  /**
   * By what factor stalls raise the ratio of the times, over all forks. A hidden stall is one in a
   * round that was not counted. It may never recur, so only the longest is added; this ratio can
   * ask for more forks, and cannot fail a run.
   */
  private double ratio() {
    long hidden =
        longest(fork -> fork.candidate().hiddenStallNanos())
            - longest(fork -> fork.control().hiddenStallNanos());
    long steady = forks.stream().mapToLong(fork -> fork.candidate().steadyNanos()).sum();
    return PairedSample.stallRatio(forks) + (double) Math.max(0, hidden) / (double) steady;
  }

  /** How far chance may move the ratio: two standard errors, from the control's own stalls. */
  private double luck() {
    List<Timing> controls = forks.stream().map(PairedSample::control).toList();
    double squares =
        controls.stream()
            .mapToDouble(t -> Math.pow((double) (t.totalNanos() - t.steadyNanos()), 2))
            .sum();
    return 2
        * Math.sqrt(2 * squares)
        / (double) controls.stream().mapToLong(Timing::totalNanos).sum();
  }

  private long longest(ToLongFunction<PairedSample> nanos) {
    return forks.stream().mapToLong(nanos).max().orElse(0);
  }
}
