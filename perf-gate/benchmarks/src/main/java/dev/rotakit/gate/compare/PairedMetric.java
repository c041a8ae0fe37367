package dev.rotakit.gate.compare;

import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.judge.Measure;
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

  /**
   * Whether it has a known direction, and every row has it; or it is a method of one side's group.
   */
  boolean canBeJudged() {
    return secondary.isEmpty() || isOnOneSide() || pairing.rows().allMatch(this::hasADirectionIn);
  }

  /** As a benchmark may be, or a method of a group. */
  boolean isOnOneSide() {
    return secondary.isEmpty()
        ? !pairing.isComplete()
        : isAMethod() && (isAbsentFrom(pairing.base()) || isAbsentFrom(pairing.candidate()));
  }

  boolean isNew() {
    return isAbsentFrom(pairing.base());
  }

  private boolean isAbsentFrom(List<JmhRow> rows) {
    return rows.stream()
        .noneMatch(row -> secondary.isEmpty() || row.secondary().containsKey(secondary));
  }

  private boolean hasADirectionIn(JmhRow row) {
    Metric metric = row.secondary().get(secondary);
    if (metric == null) {
      return false;
    }
    Figure figure = new Figure(pairing.key(), secondary);
    if (figure.isPercentile()) {
      return metric.kind() == Metric.Kind.TIME;
    }
    return figure.isAllocation()
        ? metric.kind() == Metric.Kind.BYTES
        : new SecondaryResults(row).methodsAndCounters().contains(secondary);
  }

  private boolean isAMethod() {
    return pairing.rows().anyMatch(row -> new SecondaryResults(row).methods().contains(secondary));
  }

  private boolean isCounter() {
    return !secondary.isEmpty()
        && pairing
            .rows()
            .anyMatch(row -> new SecondaryResults(row).methodsAndCounters().contains(secondary))
        && !isAMethod();
  }

  boolean countsEvents() {
    return in(pairing.base()).get(0).kind() == Metric.Kind.EVENTS;
  }

  Measure measure() {
    return isAllocation() ? Measure.ALLOCATION_OVER_BASELINE : Measure.TIME_OVER_BASELINE;
  }

  boolean isAllocation() {
    return secondary.equals(Figure.ALLOCATION);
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

  Figure figure() {
    return new Figure(pairing.key(), secondary, pairing.variant(), isCounter());
  }
}
