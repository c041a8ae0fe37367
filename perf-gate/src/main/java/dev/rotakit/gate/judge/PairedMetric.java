package dev.rotakit.gate.judge;

import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Metric;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * One thing that can be judged in a benchmark.
 *
 * @param secondary the name of a secondary metric, or empty for the score
 */
record PairedMetric(Pairing pairing, String secondary) {
  private static final String ALLOCATION = "gc.alloc.rate.norm";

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
    return row.key().threads() > 1 && methods.size() > 1 ? methods : List.of();
  }

  boolean isAllocation() {
    return secondary.equals(ALLOCATION);
  }

  List<Metric> in(List<JmhRow> rows) {
    return rows.stream()
        .map(row -> row.secondary().getOrDefault(secondary, row.primary()))
        .toList();
  }

  String name() {
    return pairing.name(suffix());
  }

  /** A pattern that picks a benchmark picks all of its figures. */
  List<String> labels() {
    String benchmark = pairing.key().benchmark();
    return List.of(benchmark, pairing.name(""), benchmark + suffix(), name());
  }

  private String suffix() {
    return secondary.isEmpty() ? "" : ":" + secondary;
  }
}
