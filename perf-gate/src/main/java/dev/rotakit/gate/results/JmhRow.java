package dev.rotakit.gate.results;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Sizes;
import dev.rotakit.gate.plan.Split;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One benchmark of a JMH result file. Figures are in the file's unit.
 *
 * @param forks the known iterations of each fork that has any
 * @param unitNanos the length of the time unit
 * @param failure why one of our runs has no score here
 */
public record JmhRow(
    Key key,
    double score,
    double scoreError,
    List<List<Double>> forks,
    double unitNanos,
    boolean isThroughput,
    String jdk,
    Optional<Failure> failure) {
  /** What makes two rows the same benchmark. */
  public record Key(String benchmark, String mode, int threads, SortedMap<String, String> params) {
    @Override
    public String toString() {
      return benchmark
          + params.entrySet().stream().map(param -> " " + param).collect(Collectors.joining())
          + " ("
          + mode
          + (threads == 1 ? "" : ", " + threads + " threads")
          + ")";
    }
  }

  /** Rows with one key are further forks of the same benchmark, as in merged shards. */
  public static Map<Key, JmhRow> byKey(List<JmhRow> rows) {
    return rows.stream()
        .collect(Collectors.toMap(JmhRow::key, row -> row, JmhRow::join, LinkedHashMap::new));
  }

  private JmhRow join(JmhRow other) {
    double scale = isThroughput ? unitNanos / other.unitNanos : other.unitNanos / unitNanos;
    List<List<Double>> all =
        Stream.concat(
                forks.stream(),
                other.forks.stream().map(fork -> fork.stream().map(x -> x * scale).toList()))
            .toList();
    double mean =
        all.stream().flatMap(List::stream).mapToDouble(Double::doubleValue).average().orElse(score);
    return new JmhRow(
        key, mean, Double.NaN, all, unitNanos, isThroughput, jdk, failure.or(other::failure));
  }

  public double nanos() {
    return nanosPerOperation(score);
  }

  public double nanosPerOperation(double figure) {
    return isThroughput ? unitNanos / figure : figure * unitNanos;
  }

  /** The cell, if this row came from one of our runs. */
  public Optional<Cell> cell() {
    Map<String, String> params = key.params;
    try {
      return Optional.ofNullable(params.get("algorithm"))
          .map(
              algorithm ->
                  new Cell(
                      algorithm,
                      ElementType.parse(params.getOrDefault("type", "")),
                      Sizes.parse(params.getOrDefault("bytes", "")),
                      Split.parse(params.getOrDefault("split", ""))));
    } catch (BadInput e) {
      return Optional.empty();
    }
  }
}
