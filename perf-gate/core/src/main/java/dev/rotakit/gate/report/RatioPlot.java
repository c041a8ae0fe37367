package dev.rotakit.gate.report;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.statistics.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Ratios with their intervals against their limits, on one logarithmic axis.
 *
 * @param first the logarithm at the left edge, and the last is that at the right
 */
record RatioPlot(double first, double last) {
  /** Places are percentages of the width. */
  record Line(
      String label,
      String style,
      String value,
      String low,
      String width,
      String limit,
      boolean startsEarlier,
      boolean endsLater,
      String hint) {}

  record Tick(String label, String place) {}

  /** Past this many, the lines furthest from failing lose their names and close ranks. */
  private static final int MOST_NAMED = 40;

  private static final int NAMED_OF_MANY = 20;
  private static final double PIXELS_FOR_THE_REST = 240;
  private static final int MOST_TICKS = 5;
  private static final double[] TICK_STEPS = {1.05, 1.1, 1.25, 1.5, 2, 4, 10, 100, 10_000};

  static Map<String, Object> model(List<Finding> ratios) {
    DoubleSummaryStatistics logs =
        DoubleStream.concat(
                DoubleStream.of(0.9, 1),
                ratios.stream()
                    .flatMapToDouble(f -> DoubleStream.of(f.estimate().value(), f.limit())))
            .filter(ratio -> ratio > 0)
            .map(Math::log)
            .summaryStatistics();
    double margin = 0.08 * (logs.getMax() - logs.getMin());
    RatioPlot plot = new RatioPlot(logs.getMin() - margin, logs.getMax() + margin);
    List<Line> lines =
        ratios.stream()
            .sorted(Comparator.comparingDouble(finding -> -Summary.excess(finding)))
            .map(plot::line)
            .toList();
    int named = lines.size() > MOST_NAMED ? NAMED_OF_MANY : lines.size();
    List<Line> rest = lines.subList(named, lines.size());
    return Map.of(
        "named", lines.subList(0, named),
        "rest", rest,
        "hasRest", !rest.isEmpty(),
        "restCount", rest.size(),
        "restHeight", Numbers.fixed(Math.min(6, PIXELS_FOR_THE_REST / Math.max(1, rest.size())), 3),
        "one", percent(plot.place(1)),
        "ticks", plot.ticks());
  }

  private Line line(Finding finding) {
    Estimate ratio = finding.estimate();
    double value = place(ratio.value());
    double low = Double.isNaN(ratio.low()) ? value : place(ratio.low());
    double high = Double.isNaN(ratio.high()) ? value : place(ratio.high());
    return new Line(
        finding.name() + (finding.isTimeAgainstBaseline() ? "" : ", " + finding.measure()),
        finding.verdict().toString(),
        percent(value),
        percent(low),
        percent(high - low),
        percent(place(finding.limit())),
        ratio.low() < Math.exp(first),
        ratio.high() > Math.exp(last),
        Summary.line(finding));
  }

  /** Powers of the smallest step that gives few enough. */
  private List<Tick> ticks() {
    double step =
        DoubleStream.of(TICK_STEPS)
            .map(Math::log)
            .filter(log -> (last - first) / log <= MOST_TICKS)
            .findFirst()
            .orElse(last - first);
    List<Tick> ticks = new ArrayList<>();
    IntStream.rangeClosed((int) Math.ceil(first / step), (int) Math.floor(last / step))
        .mapToDouble(power -> Math.exp(power * step))
        .forEach(at -> ticks.add(new Tick(Numbers.rounded(at, 3), percent(place(at)))));
    return ticks;
  }

  /** An interval may run past the edge. */
  private double place(double ratio) {
    return Math.max(0, Math.min(1, (Math.log(ratio) - first) / (last - first)));
  }

  private static String percent(double share) {
    return Numbers.fixed(100 * share, 2);
  }
}
