package dev.rotakit.gate.judge;

import dev.rotakit.gate.results.JmhRow;
import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * The best evidence that a JMH row has, in nanoseconds per operation.
 *
 * @param relativeError the standard error over the mean, or NaN with a single value
 */
record Sample(double cost, double relativeError, int count, Basis basis) {
  enum Basis {
    FORKS,
    ITERATIONS,
    SCORE_ERROR,
    ONE_VALUE
  }

  /** JMH's error is at least this many standard errors: 99.9%, two-sided. */
  private static final double SCORE_ERROR_WIDTH =
      new NormalDistribution().inverseCumulativeProbability(0.9995);

  /** That error has the sample size priced in, so it must not be widened for it again. */
  private static final int AS_GOOD_AS_NORMAL = 1000;

  static Sample of(JmhRow row) {
    List<List<Double>> forks = row.forks();
    boolean byFork = forks.size() > 1;
    double[] values =
        (byFork ? forks.stream().map(Sample::mean) : forks.stream().flatMap(List::stream))
            .mapToDouble(Double::doubleValue)
            .toArray();
    if (values.length > 1) {
      double mean = StatUtils.mean(values);
      double error = Math.sqrt(StatUtils.variance(values) / values.length) / mean;
      return new Sample(
          row.nanosPerOperation(mean),
          error,
          values.length,
          byFork ? Basis.FORKS : Basis.ITERATIONS);
    }
    if (values.length == 0 && row.scoreError() > 0) {
      return new Sample(
          row.nanosPerOperation(row.score()),
          row.scoreError() / SCORE_ERROR_WIDTH / row.score(),
          AS_GOOD_AS_NORMAL,
          Basis.SCORE_ERROR);
    }
    return new Sample(
        row.nanosPerOperation(values.length == 1 ? values[0] : row.score()),
        Double.NaN,
        1,
        Basis.ONE_VALUE);
  }

  boolean isKnown() {
    return cost > 0 && Double.isFinite(cost);
  }

  private static double mean(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }
}
