package dev.rotakit.gate.results;

import dev.rotakit.gate.io.Json;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One figure of a JMH row, in the file's unit.
 *
 * @param forks the known iterations of each fork that has any
 * @param scale the nanoseconds in the unit's time, or 1
 */
public record Metric(
    double score, double error, List<List<Double>> forks, Kind kind, double scale) {
  /** What the unit measures. */
  public enum Kind {
    TIME,
    THROUGHPUT,
    BYTES,
    EVENTS,
    OTHER
  }

  private static final Pattern RATE = Pattern.compile("ops/(.*)|(.*)/op");

  /** With the micro sign, the Greek letter that looks the same, and kotlinx-benchmark's second. */
  private static final Map<String, Double> NANOS =
      Map.of(
          "ns", 1.0, "us", 1e3, "\u00b5s", 1e3, "\u03bcs", 1e3, "ms", 1e6, "s", 1e9, "sec", 1e9,
          "min", 6e10, "hr", 3.6e12, "day", 8.64e13);

  static final Metric UNKNOWN = new Metric(Double.NaN, Double.NaN, List.of(), Kind.OTHER, 1);

  static Metric read(Json metric) {
    return of(
        metric.optional("score").map(Json::number).orElse(Double.NaN),
        metric.optional("scoreError").map(Json::number).orElse(Double.NaN),
        Stream.concat(
                forks(metric, "rawData", Json::number),
                forks(metric, "rawDataHistogram", Metric::histogramMean))
            .toList(),
        metric.required("scoreUnit").text());
  }

  public static Metric of(double score, double error, List<List<Double>> forks, String unit) {
    Matcher rate = RATE.matcher(unit);
    Double nanos = rate.matches() ? NANOS.get(rate.group(rate.group(1) == null ? 2 : 1)) : null;
    Kind kind =
        nanos != null
            ? (rate.group(1) == null ? Kind.TIME : Kind.THROUGHPUT)
            : Map.of("B/op", Kind.BYTES, "#", Kind.EVENTS).getOrDefault(unit, Kind.OTHER);
    return new Metric(score, error, forks, kind, nanos == null ? 1 : nanos);
  }

  /** Whether it is counted, so that zero is a figure too and no spread means that it is exact. */
  public boolean isCounted() {
    return kind == Kind.BYTES || kind == Kind.EVENTS;
  }

  public boolean suits(String mode) {
    return kind == (mode.equals("thrpt") ? Kind.THROUGHPUT : Kind.TIME);
  }

  public static String unsuited(String unit, String mode) {
    return "'" + unit + "' is not a unit of JMH's mode " + mode;
  }

  /** Nanoseconds or bytes for an operation, so that lower is better. */
  public double cost(double figure) {
    return kind == Kind.THROUGHPUT ? scale / figure : figure * scale;
  }

  /** Further forks of the same benchmark. A row that has only a score counts as one fork. */
  public Metric join(Metric other) {
    double factor = kind == Kind.THROUGHPUT ? scale / other.scale : other.scale / scale;
    List<List<Double>> all =
        Stream.concat(
                forksOrScore().stream(),
                other.forksOrScore().stream()
                    .map(fork -> fork.stream().map(x -> x * factor).toList()))
            .toList();
    double mean =
        all.stream().flatMap(List::stream).mapToDouble(Double::doubleValue).average().orElse(score);
    return new Metric(mean, Double.NaN, all, kind, scale);
  }

  public List<List<Double>> forksOrScore() {
    return forks.isEmpty() && !Double.isNaN(score) ? List.of(List.of(score)) : forks;
  }

  private static Stream<List<Double>> forks(
      Json metric, String key, Function<Json, Double> iteration) {
    return metric.optional(key).stream()
        .flatMap(forks -> forks.elements().stream())
        .map(fork -> fork.elements().stream().map(iteration).filter(Double::isFinite).toList())
        .filter(fork -> !fork.isEmpty());
  }

  private static double histogramMean(Json histogram) {
    double sum = 0;
    double count = 0;
    for (Json bucket : histogram.elements()) {
      List<Json> valueAndCount = bucket.elements();
      if (valueAndCount.size() != 2) {
        throw bucket.error("expected a value and a count");
      }
      sum += valueAndCount.get(0).number() * valueAndCount.get(1).number();
      count += valueAndCount.get(1).number();
    }
    return sum / count;
  }
}
