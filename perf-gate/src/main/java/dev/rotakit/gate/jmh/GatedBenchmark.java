package dev.rotakit.gate.jmh;

import dev.rotakit.gate.jmh.list.ListedBenchmark;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.jmh.run.JmhSide;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Figure;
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
 */
record GatedBenchmark(Both<JmhSide> sides, List<Figure> figures) {
  private static final List<String> PERCENTILES =
      List.of("p0.00", "p0.50", "p0.90", "p0.95", "p0.99", "p0.999", "p0.9999", "p1.00");

  /** All that could be judged. */
  static Stream<Figure> figuresOf(ListedBenchmark benchmark, List<String> members) {
    List<String> secondary = new ArrayList<>(List.of("", Figure.ALLOCATION));
    secondary.addAll(members);
    if (benchmark.is(Mode.SampleTime)) {
      secondary.addAll(PERCENTILES);
      members.forEach(member -> PERCENTILES.forEach(rank -> secondary.add(member + ":" + rank)));
    }
    return secondary.stream().map(name -> new Figure(benchmark.key(), name));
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

  /** The score is always among them, since it carries the allocation. */
  List<TimedFigure> timed(CompareRules rules) {
    return Stream.concat(
            Stream.of(score()), figures.stream().filter(figure -> !figure.isAllocation()))
        .distinct()
        .map(
            figure ->
                new TimedFigure(
                    figure,
                    figures.contains(figure)
                        ? OptionalDouble.of(rules.limit(figure))
                        : OptionalDouble.empty()))
        .toList();
  }
}
