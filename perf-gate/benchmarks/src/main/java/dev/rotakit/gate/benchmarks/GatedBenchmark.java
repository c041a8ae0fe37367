package dev.rotakit.gate.benchmarks;

import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.JudgedFigures;
import dev.rotakit.gate.benchmarks.list.Features;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.judge.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;

/**
 * A benchmark that both builds have.
 *
 * @param figures those of its figures that are judged
 * @param hasTodaysBaseline whether the baseline runs the candidate's version of the benchmark
 * @param oldBaseline the baseline's own version, in case that one fails
 */
record GatedBenchmark(
    Both<JmhSide> sides,
    List<Figure> figures,
    CompareRules rules,
    boolean hasTodaysBaseline,
    Optional<JmhSide> oldBaseline) {
  private static final List<String> PERCENTILES =
      List.of("p0.00", "p0.50", "p0.90", "p0.95", "p0.99", "p0.999", "p0.9999", "p1.00");

  GatedBenchmark(Both<JmhSide> sides, List<Figure> figures, CompareRules rules) {
    this(sides, figures, rules, false, Optional.empty());
  }

  GatedBenchmark against(JmhSide baseline) {
    return new GatedBenchmark(new Both<>(baseline, sides.candidate()), figures, rules);
  }

  /** All that could be judged. */
  static List<Figure> figuresOf(ListedBenchmark benchmark) {
    List<String> secondary = new ArrayList<>(List.of("", Figure.ALLOCATION));
    secondary.addAll(benchmark.members());
    if (benchmark.is(Mode.SampleTime)) {
      secondary.addAll(PERCENTILES);
      benchmark
          .members()
          .forEach(member -> PERCENTILES.forEach(rank -> secondary.add(member + ":" + rank)));
    }
    Features features = benchmark.features();
    return Stream.concat(
            secondary.stream().map(name -> new Figure(benchmark.key(), name)),
            Stream.concat(features.counters().stream(), features.events().stream())
                .map(name -> new Figure(benchmark.key(), name, "", true)))
        .toList();
  }

  /** The names of those that a fork reports for each turn, beside its score. */
  static List<String> reported(List<Figure> figures) {
    return figures.stream()
        .filter(figure -> !figure.isAllocation() && !figure.isPercentile())
        .map(Figure::secondary)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  ListedBenchmark listed() {
    return sides.candidate().benchmark();
  }

  Figure score() {
    return new Figure(listed().key(), "");
  }

  Optional<Figure> allocation() {
    return figures.stream().filter(Figure::isAllocation).findFirst();
  }

  JudgedFigures judged() {
    List<Figure> times = figures.stream().filter(figure -> !figure.isAllocation()).toList();
    return new JudgedFigures(
        times.stream()
            .map(figure -> figure.isPercentile() ? "" : figure.secondary())
            .distinct()
            .toList(),
        allocation().isPresent(),
        times.stream().anyMatch(Figure::isPercentile),
        figures.stream()
            .mapToDouble(figure -> Math.abs(rules.limit(figure) - 1))
            .min()
            .orElseThrow(),
        figures.stream().anyMatch(rules::expectsAGainOf));
  }

  /** The score is always among them, since it carries the allocation. */
  List<TimedFigure> timed() {
    return Stream.concat(
            Stream.of(score()), figures.stream().filter(figure -> !figure.isAllocation()))
        .distinct()
        .flatMap(
            figure ->
                measuresOf(figure)
                    .map(
                        measure ->
                            new TimedFigure(
                                figure, measure, limitOf(figure), rules.accepts(figure))))
        .toList();
  }

  private Stream<Measure> measuresOf(Figure figure) {
    return listed().features().events().contains(figure.secondary())
        ? Stream.of(Measure.RISE_IN_EVENTS, Measure.FALL_IN_EVENTS)
        : Stream.of(Measure.TIME_OVER_BASELINE);
  }

  private OptionalDouble limitOf(Figure figure) {
    return figures.contains(figure)
        ? OptionalDouble.of(rules.limit(figure))
        : OptionalDouble.empty();
  }
}
