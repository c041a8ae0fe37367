package dev.rotakit.gate.statistics;

import dev.rotakit.gate.results.Metric;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * The best evidence that a JMH metric has, in nanoseconds or bytes per operation.
 *
 * @param relativeError the standard error over the cost, or NaN with a single value
 * @param lowest of all iterations, as is the highest
 */
public record Sample(
    double score,
    double cost,
    double relativeError,
    int count,
    Basis basis,
    double lowest,
    double highest) {
  /** What was sampled, from the best evidence to the worst. */
  public enum Basis {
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

  /** Sorted, so that not even the rounding depends on the order of the rows. */
  public static Sample pooled(List<Metric> rows) {
    return of(
        rows.stream()
            .sorted(Comparator.comparing(Metric::toString))
            .reduce(Metric::join)
            .orElseThrow());
  }

  public static Sample of(Metric metric) {
    List<List<Double>> forks = metric.forksOrScore();
    boolean byFork = forks.size() > 1;
    double[] values =
        (byFork ? forks.stream().map(Sample::mean) : forks.stream().flatMap(List::stream))
            .mapToDouble(Double::doubleValue)
            .toArray();
    if (values.length > 1) {
      double error = Math.sqrt(StatUtils.variance(values) / values.length);
      return of(
          metric,
          StatUtils.mean(values),
          error,
          values.length,
          byFork ? Basis.FORKS : Basis.ITERATIONS);
    }
    if (metric.forks().isEmpty() && metric.error() > 0) {
      double error = metric.error() / SCORE_ERROR_WIDTH;
      return of(metric, metric.score(), error, AS_GOOD_AS_NORMAL, Basis.SCORE_ERROR);
    }
    return of(metric, values.length == 1 ? values[0] : Double.NaN, Double.NaN, 1, Basis.ONE_VALUE);
  }

  private static Sample of(Metric metric, double mean, double error, int count, Basis basis) {
    // No bytes at all is a good score, but nothing has a ratio to it.
    double figure = metric.isCounted() ? Math.max(1, mean) : mean;
    DoubleSummaryStatistics costs =
        metric.forksOrScore().stream()
            .flatMap(List::stream)
            .mapToDouble(metric::cost)
            .summaryStatistics();
    return new Sample(
        mean, metric.cost(figure), error / figure, count, basis, costs.getMin(), costs.getMax());
  }

  /** As it would be with more forks of the same spread. */
  public Sample withAtLeast(int forks) {
    int more = Math.max(count, forks);
    return new Sample(
        score,
        cost,
        relativeError * Math.sqrt((double) count / more),
        more,
        basis,
        lowest,
        highest);
  }

  public boolean isKnown() {
    return cost > 0 && Double.isFinite(cost);
  }

  private static double mean(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }
}
