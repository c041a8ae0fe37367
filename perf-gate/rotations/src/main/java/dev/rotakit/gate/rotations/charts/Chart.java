package dev.rotakit.gate.rotations.charts;

import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.report.Table;
import dev.rotakit.gate.rotations.Sizes;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Lines to draw. The page's script draws them, and the same numbers make the table below. */
record Chart(String title, Axis x, Axis y, List<Line> lines) {
  enum Scale {
    LINEAR,
    LOG,
    BYTES
  }

  record Axis(String label, Scale scale) {}

  record Line(String name, SortedMap<Double, Double> points) {}

  static Line sample(String name, DoubleStream xs, DoubleUnaryOperator y) {
    SortedMap<Double, Double> points = new TreeMap<>();
    xs.forEach(x -> points.put(x, y.applyAsDouble(x)));
    return new Line(name, points);
  }

  Map<String, Object> model() {
    List<Map<String, Object>> series =
        lines.stream()
            .map(
                line ->
                    Map.<String, Object>of(
                        "name",
                        line.name,
                        "points",
                        line.points.entrySet().stream()
                            .map(
                                p ->
                                    List.of(
                                        p.getKey(), Double.valueOf(Numbers.brief(p.getValue()))))
                            .toList()))
            .toList();
    return Map.of(
        "title",
        title,
        "data",
        JsonFile.tree(Map.of("x", x, "y", y, "lines", series)).toString(),
        "table",
        table());
  }

  private Table table() {
    List<String> header =
        Stream.concat(Stream.of(x.label), lines.stream().map(Line::name)).toList();
    return new Table(
        header,
        lines.stream()
            .flatMap(line -> line.points.keySet().stream())
            .distinct()
            .sorted()
            .map(this::row)
            .toList());
  }

  private List<String> row(double at) {
    return Stream.concat(
            Stream.of(x.scale == Scale.BYTES ? Sizes.format((long) at) : Numbers.brief(at)),
            lines.stream().map(line -> Numbers.brief(line.points.getOrDefault(at, Double.NaN))))
        .toList();
  }
}
