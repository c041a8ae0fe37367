package dev.rotakit.gate.judge;

import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Metric;
import dev.rotakit.gate.statistics.Sample;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing that can be judged in a benchmark.
 *
 * @param secondary the name of a secondary metric, or empty for the score
 */
record PairedMetric(Pairing pairing, String secondary) {

  /** The score, and each secondary metric of either side. */
  static Stream<PairedMetric> allOf(Pairing pairing) {
    Set<String> names = new TreeSet<>(Set.of(""));
    if (pairing.isComplete()) {
      pairing.rows().forEach(row -> names.addAll(row.secondary().keySet()));
    }
    return names.stream().map(name -> new PairedMetric(pairing, name));
  }

  /** Whether it has a known direction, and every row has it. */
  boolean canBeJudged() {
    return secondary.isEmpty() || pairing.rows().allMatch(this::hasADirectionIn);
  }

  private boolean hasADirectionIn(JmhRow row) {
    Metric metric = row.secondary().get(secondary);
    if (metric == null) {
      return false;
    }
    if (figure().isPercentile()) {
      return metric.kind() == Metric.Kind.TIME;
    }
    return isAllocation() ? metric.kind() == Metric.Kind.BYTES : members(row).contains(secondary);
  }

  /** JMH does not mark a group's methods. They are several, on threads of their own. */
  private static List<String> members(JmhRow row) {
    List<String> methods =
        row.secondary().entrySet().stream()
            .filter(entry -> entry.getKey().matches("\\p{javaJavaIdentifierPart}+"))
            .filter(entry -> entry.getValue().kind() == row.primary().kind())
            .map(entry -> entry.getKey())
            .toList();
    return row.key().threads() != 1 && methods.size() > 1 ? methods : List.of();
  }

  boolean isAllocation() {
    return figure().isAllocation();
  }

  List<Metric> in(List<JmhRow> rows) {
    return rows.stream()
        .map(row -> row.secondary().getOrDefault(secondary, row.primary()))
        .toList();
  }

  /** The candidate's cost over the baseline's, for each file name that both sides have. */
  double[] ratiosByFile() {
    Map<String, List<JmhRow>> before =
        pairing.base().stream().collect(Collectors.groupingBy(JmhRow::file));
    Map<String, List<JmhRow>> after =
        pairing.candidate().stream()
            .collect(Collectors.groupingBy(JmhRow::file, TreeMap::new, Collectors.toList()));
    return after.entrySet().stream()
        .filter(file -> before.containsKey(file.getKey()))
        .mapToDouble(
            file ->
                Sample.pooled(in(file.getValue())).cost()
                    / Sample.pooled(in(before.getOrDefault(file.getKey(), List.of()))).cost())
        .toArray();
  }

  String name() {
    return figure().name();
  }

  Figure figure() {
    return new Figure(pairing.key(), secondary, pairing.variant());
  }
}
