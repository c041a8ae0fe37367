package dev.rotakit.gate.jmh;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import dev.rotakit.gate.jmh.harness.IterationReport;
import dev.rotakit.gate.jmh.run.ForkOutcome;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.results.ForkTiming;
import dev.rotakit.gate.results.Metric;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.openjdk.jmh.annotations.Mode;

/** Turns the iterations of a fork into the sample that the judge takes. */
final class ForkTimings {
  private ForkTimings() {}

  /**
   * Two iterations in a row are a round, whose faster one gives the steady time. Single shots
   * differ by design, so all of their time is steady.
   *
   * @return empty if JMH has no such figure, or one of zero
   */
  static Optional<ForkTiming> of(Figure figure, ForkOutcome fork, double fixedBytes) {
    Metric metric =
        figure.secondary().isEmpty()
            ? fork.row().primary()
            : fork.row().secondary().get(figure.secondary());
    if (metric == null || metric.forksOrScore().isEmpty()) {
      return Optional.empty();
    }
    List<Double> nanos =
        (figure.isPercentile() ? List.of(metric.score()) : metric.forksOrScore().get(0))
            .stream().map(metric::cost).toList();
    boolean isSingleShot = figure.key().mode().equals(Mode.SingleShotTime.shortLabel());
    double total = isSingleShot ? StatUtils.mean(Doubles.toArray(nanos)) : harmonicMean(nanos);
    if (total <= 0 || !Double.isFinite(total)) {
      return Optional.empty();
    }
    List<List<Double>> rounds = Lists.partition(nanos, isSingleShot ? 1 : 2);
    double steady =
        isSingleShot
            ? total
            : Math.min(total, harmonicMean(rounds.stream().map(Collections::min).toList()));
    double elapsed = fork.measured().stream().mapToDouble(IterationReport::elapsed).sum();
    double stalledShare =
        rounds.stream()
            .mapToDouble(round -> 1 - Collections.min(round) / Collections.max(round))
            .max()
            .orElseThrow();
    long operations = Math.max(1, Math.round(elapsed / total));
    return Optional.of(
        new ForkTiming(
            nanos,
            fork.measured().stream()
                .map(
                    it ->
                        ((double) it.bytes() - fixedBytes) / (double) Math.max(1, it.operations()))
                .toList(),
            operations,
            Math.round(steady * (double) operations),
            Math.round(total * (double) operations),
            Math.round(stalledShare * elapsed / nanos.size()),
            0));
  }

  /**
   * Iterations have the same time and not the same work, so this is their time over their
   * operations.
   */
  static double harmonicMean(List<Double> nanos) {
    return nanos.size() / nanos.stream().mapToDouble(each -> 1 / each).sum();
  }
}
