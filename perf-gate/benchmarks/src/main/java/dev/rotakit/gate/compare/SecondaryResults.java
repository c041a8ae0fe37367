package dev.rotakit.gate.compare;

import com.google.common.collect.Sets;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Metric;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** Tells a group's methods from {@code @AuxCounters}, which JMH's files do not mark. */
record SecondaryResults(JmhRow row) {
  /** With more, there are too many subsets to try. */
  private static final int MOST_SEARCHED = 12;

  private static final double ROUNDING = 1e-9;

  List<String> methodsAndCounters() {
    return named(kind -> kind == row.primary().kind() || kind == Metric.Kind.EVENTS);
  }

  /**
   * They are several, on threads of their own, and the score is their sum or their mean. In doubt a
   * counter is taken for a method, and so is judged.
   */
  List<String> methods() {
    List<String> all = named(kind -> kind == row.primary().kind());
    boolean allTakeLonger =
        row.key().mode().equals("avgt")
            && scores(all).allMatch(score -> score > row.primary().score() * (1 + ROUNDING));
    if (row.key().threads() == 1 || all.size() < 2 || allTakeLonger) {
      return List.of();
    }
    if (all.size() > MOST_SEARCHED || !row.key().mode().equals("thrpt")) {
      return all;
    }
    Set<String> inASum = new TreeSet<>();
    Sets.powerSet(Set.copyOf(all)).stream()
        .filter(
            some ->
                some.size() > 1
                    && Math.abs(scores(some).sum() / row.primary().score() - 1) < ROUNDING)
        .forEach(inASum::addAll);
    return inASum.isEmpty() ? all : List.copyOf(inASum);
  }

  private List<String> named(Predicate<Metric.Kind> kind) {
    return row.secondary().entrySet().stream()
        .filter(entry -> kind.test(entry.getValue().kind()))
        .map(Map.Entry::getKey)
        .filter(name -> name.matches("\\p{javaJavaIdentifierPart}+"))
        .toList();
  }

  private DoubleStream scores(Collection<String> names) {
    return names.stream()
        .mapToDouble(name -> Objects.requireNonNull(row.secondary().get(name)).score());
  }
}
