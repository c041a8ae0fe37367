package dev.rotakit.gate.results;

import dev.rotakit.gate.io.JvmOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;

/**
 * One benchmark of a JMH result file.
 *
 * @param secondary by name, without the dot that JMH put first until 1.37
 * @param failure why it has no score: one of our runs failed, or a table has too few digits
 * @param file its path within the folder that a side was read from, or empty
 */
public record JmhRow(
    Key key,
    Metric primary,
    Map<String, Metric> secondary,
    Setup setup,
    Optional<Failure> failure,
    String file) {
  /**
   * What makes two rows the same benchmark.
   *
   * @param threads 0 where a table does not say
   */
  public record Key(String benchmark, String mode, int threads, SortedMap<String, String> params) {
    @Override
    public String toString() {
      return benchmark + " " + parameters();
    }

    /** All that follows the method in its name. */
    public String parameters() {
      return params.entrySet().stream().map(param -> param + " ").collect(Collectors.joining())
          + "("
          + mode
          + (threads <= 1 ? "" : ", " + threads + " threads")
          + ")";
    }
  }

  /** Rows with one key are further forks of the same benchmark, as in merged shards. */
  public static Map<Key, JmhRow> byKey(List<JmhRow> rows) {
    return rows.stream()
        .collect(Collectors.toMap(JmhRow::key, row -> row, JmhRow::join, LinkedHashMap::new));
  }

  private JmhRow join(JmhRow other) {
    return new JmhRow(
        key, primary.join(other.primary), Map.of(), setup, failure.or(other::failure), file);
  }

  public JmhRow in(String otherFile) {
    return new JmhRow(key, primary, secondary, setup, failure, otherFile);
  }

  public boolean hidesAValue() {
    return setup.options().anyMatch(option -> option.contains(JvmOption.FILL_IN));
  }

  public JmhRow withValuesHidden() {
    return new JmhRow(key, primary, secondary, setup.withValuesHidden(), failure, file);
  }

  public JmhRow as(Key other) {
    return new JmhRow(other, primary, secondary, setup, failure, file);
  }

  public List<List<Double>> forks() {
    return primary.forks();
  }

  public double nanos() {
    return nanosPerOperation(primary.score());
  }

  public double nanosPerOperation(double figure) {
    return primary.cost(figure);
  }
}
