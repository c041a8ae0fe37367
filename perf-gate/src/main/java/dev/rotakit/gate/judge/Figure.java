package dev.rotakit.gate.judge;

import dev.rotakit.gate.results.JmhRow;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names one thing that can be judged in a JMH benchmark.
 *
 * @param secondary the name of a secondary metric, or empty for the score
 * @param variant what sets it apart, where there are several with this key
 * @param isCounter whether it is one of the benchmark's {@code @AuxCounters}
 */
public record Figure(JmhRow.Key key, String secondary, String variant, boolean isCounter) {
  public static final String ALLOCATION = "gc.alloc.rate.norm";

  private static final Pattern PERCENTILE = Pattern.compile("(.*:)?p[01]\\.\\d+");

  public Figure(JmhRow.Key key, String secondary) {
    this(key, secondary, "", false);
  }

  public String name() {
    return new JmhRow.Key(method(), key.mode(), key.threads(), key.params())
        + (variant.isEmpty() ? "" : " on " + variant);
  }

  public boolean isAllocation() {
    return secondary.equals(ALLOCATION);
  }

  public boolean isPercentile() {
    return PERCENTILE.matcher(secondary).matches();
  }

  /** A pattern that picks a benchmark picks all of its figures. */
  boolean isPickedBy(Pattern pattern) {
    return picksTheBenchmark(pattern) || isNamedBy(pattern);
  }

  /**
   * Whether it is picked for its own sake, by a pattern that leaves out the benchmark or has this
   * figure as an alternative. A match must reach a percentile's last digit, so that p0.99 is not
   * p0.999.
   */
  boolean isNamedBy(Pattern pattern) {
    int end = isPercentile() ? method().length() : 0;
    return picksTheBenchmark(pattern)
        ? pattern
            .matcher(method())
            .results()
            .anyMatch(
                match -> match.group().equals(secondary) || match.group().equals(":" + secondary))
        : Stream.of(method(), name())
            .flatMap(label -> pattern.matcher(label).results())
            .anyMatch(match -> match.end() >= end);
  }

  /** A gain is expected of a score, and of another time only if the pattern names that. */
  boolean isExpectedFasterBy(Pattern pattern) {
    return secondary.isEmpty() ? picksTheBenchmark(pattern) : !isAllocation() && isNamedBy(pattern);
  }

  private boolean picksTheBenchmark(Pattern pattern) {
    return Stream.of(key.benchmark(), new Figure(key, "", variant, false).name())
        .anyMatch(pattern.asPredicate());
  }

  private String method() {
    return key.benchmark() + (secondary.isEmpty() ? "" : ":" + secondary);
  }
}
