package dev.rotakit.gate.benchmarks.list;

import java.util.List;

/**
 * What JMH's list does not say of a benchmark, and its generated class does.
 *
 * @param generatedClass its name with slashes, or empty if that was not read
 * @param hasIterationFixtures whether it has a {@code Level.Iteration} setup or teardown
 * @param counters its {@code @AuxCounters} that count operations
 * @param events those that count events
 */
public record Features(
    String generatedClass,
    boolean hasIterationFixtures,
    boolean readsIterationParams,
    List<String> counters,
    List<String> events) {
  public static final Features NONE = new Features("", false, false, List.of(), List.of());
}
