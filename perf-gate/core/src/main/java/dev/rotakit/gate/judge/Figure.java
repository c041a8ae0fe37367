package dev.rotakit.gate.judge;

import com.google.common.base.Strings;
import dev.rotakit.gate.results.JmhRow;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names one thing that can be judged in a JMH benchmark.
 *
 * @param secondary the name of a secondary metric, or empty for the score
 * @param variant what sets it apart, where there are several with this key
 * @param isCounter whether it is one of the benchmark's {@code @AuxCounters}
 */
public record Figure(JmhRow.Key key, String secondary, String variant, boolean isCounter)
    implements Subject {
  public static final String ALLOCATION = "gc.alloc.rate.norm";

  private static final Pattern PERCENTILE = Pattern.compile("(.*:)?p[01]\\.\\d+");

  private static final Pattern STORED =
      Pattern.compile(
          "(?<method>[^ :]++)(?::(?<secondary>\\S++))?(?<params>.*?) \\((?<mode>\\w+)(?:, (?<threads>\\d{1,9}) threads)?\\)(?: on (?<variant>.+))?");
  private static final Pattern STORED_PARAM = Pattern.compile(" ([\\w$]++)=(.*?)(?= [\\w$]++=|$)");

  public Figure(JmhRow.Key key, String secondary) {
    this(key, secondary, "", false);
  }

  public static Figure scoreOf(JmhRow.Key key) {
    return new Figure(key, "");
  }

  /** From the name that {@code verdict.json} stores. Empty if that is no figure's. */
  public static Optional<Figure> parse(String stored) {
    Matcher parts = STORED.matcher(stored);
    if (!parts.matches()) {
      return Optional.empty();
    }
    SortedMap<String, String> params = new TreeMap<>();
    STORED_PARAM
        .matcher(parts.group("params"))
        .results()
        .forEach(param -> params.put(param.group(1), param.group(2)));
    int threads = parts.group("threads") == null ? 1 : Integer.parseInt(parts.group("threads"));
    return Optional.of(
            new Figure(
                new JmhRow.Key(parts.group("method"), parts.group("mode"), threads, params),
                Strings.nullToEmpty(parts.group("secondary")),
                Strings.nullToEmpty(parts.group("variant")),
                false))
        .filter(figure -> figure.name().equals(stored));
  }

  @Override
  public String title() {
    return key.benchmark() + (secondary.isEmpty() ? "" : ":" + secondary);
  }

  @Override
  public String parameters() {
    return key.parameters() + (variant.isEmpty() ? "" : " on " + variant);
  }

  @Override
  public String kind() {
    return "benchmark";
  }

  @Override
  public Figure whole() {
    return new Figure(key, "", variant, false);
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
    int end = isPercentile() ? title().length() : 0;
    return picksTheBenchmark(pattern)
        ? pattern
            .matcher(title())
            .results()
            .anyMatch(
                match -> match.group().equals(secondary) || match.group().equals(":" + secondary))
        : Stream.of(title(), name())
            .flatMap(label -> pattern.matcher(label).results())
            .anyMatch(match -> match.end() >= end);
  }

  /** A gain is expected of a score, and of another time only if the pattern names that. */
  boolean isExpectedFasterBy(Pattern pattern) {
    return secondary.isEmpty() ? picksTheBenchmark(pattern) : !isAllocation() && isNamedBy(pattern);
  }

  private boolean picksTheBenchmark(Pattern pattern) {
    return Stream.of(key.benchmark(), whole().name()).anyMatch(pattern.asPredicate());
  }
}
