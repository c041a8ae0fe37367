package dev.rotakit.gate.jmh.run;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.rotakit.gate.jmh.harness.IterationReport;
import dev.rotakit.gate.statistics.SignTest;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * How the time of an operation fell over the iterations of a long fork. Noise only ever adds time,
 * so each stretch of iterations counts with its fastest.
 *
 * @param fork its warm-up iterations are the curve, and its measured ones are nearly empty
 */
record WarmUpCurve(ForkOutcome fork, Duration length) {
  /** Nearer to its final time than this, a benchmark is warm. */
  static final double MARGIN = 1.15;

  private static final int LONGEST_STRETCH = 10;
  private static final int FEWEST_STRETCHES = 8;

  /** The median stretch of the last quarter. */
  double finalNanos() {
    List<Double> fastest = fastest();
    return SignTest.percentile(
        fastest.subList(fastest.size() * 3 / 4, fastest.size()), Double::doubleValue, 50);
  }

  /** Whether it reached its final time early enough for that to be believed. */
  boolean hasSettled() {
    return coldShare() <= 2.0 / 3;
  }

  /** The share of the iterations up to the end of the first warm stretch. */
  double coldShare() {
    List<Double> fastest = fastest();
    double warm = finalNanos() * MARGIN;
    return (fastest.stream().takeWhile(nanos -> nanos > warm).count() + 1.0) / fastest.size();
  }

  /** The iterations of the second half, when the JIT has little left to do. */
  List<IterationReport> late() {
    return fork.warmUp().subList(fork.warmUp().size() / 2, fork.warmUp().size());
  }

  /** By the usual iteration, since the first has the trial's setup in it. */
  Duration coldTime() {
    double each = SignTest.percentile(fork.warmUp(), IterationReport::elapsed, 50);
    return Duration.ofNanos((long) (coldShare() * fork.warmUp().size() * each));
  }

  /**
   * What an iteration allocates apart from its operations: where the line through the full and the
   * empty ones meets none.
   */
  double fixedBytes() {
    // The last has the trial's teardown in it.
    List<IterationReport> empty = fork.measured().subList(0, fork.measured().size() - 1);
    IterationReport least =
        Collections.min(empty, Comparator.comparingLong(IterationReport::operations));
    double few = (double) least.operations();
    if (SignTest.percentile(late(), IterationReport::operations, 50) < 2 * few) {
      return 0;
    }
    double each =
        SignTest.percentile(
            late(),
            it ->
                (double) (it.bytes() - least.bytes()) / Math.max(1, (double) it.operations() - few),
            50);
    return Math.max(0, (double) least.bytes() - Math.max(0, each) * few);
  }

  private List<Double> fastest() {
    List<IterationReport> iterations = fork.warmUp();
    return Lists.partition(
            iterations,
            Ints.constrainToRange(iterations.size() / FEWEST_STRETCHES, 1, LONGEST_STRETCH))
        .stream()
        .map(
            stretch ->
                stretch.stream()
                    .mapToDouble(IterationReport::nanos)
                    .filter(Double::isFinite)
                    .min()
                    .orElse(Double.MAX_VALUE))
        .toList();
  }
}
