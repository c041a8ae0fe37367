package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.BadInput;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Which figures a comparison judges, and what it holds them to.
 *
 * @param includes empty for all
 * @param tolerances the last that matches counts, and the tolerance is for the rest
 */
public record CompareRules(
    List<Pattern> includes,
    List<Pattern> excludes,
    double tolerance,
    List<Tolerance> tolerances,
    boolean allowsMissing,
    Judgement.Outcome inconclusiveMeans) {
  /** As a fraction. */
  public record Tolerance(Pattern pattern, double tolerance) {}

  /** A pattern with a slip in it would otherwise change nothing, in silence. */
  void requireThatAllMatch(List<PairedMetric> metrics) {
    require("--include", includes, metrics);
    require("--exclude", excludes, metrics);
    require("--tolerance", tolerances.stream().map(Tolerance::pattern).toList(), metrics);
  }

  private static void require(String option, List<Pattern> patterns, List<PairedMetric> metrics) {
    for (Pattern pattern : patterns) {
      if (metrics.stream().noneMatch(metric -> matches(pattern, metric))) {
        Optional<String> example = metrics.stream().map(PairedMetric::name).findFirst();
        throw new BadInput(
            "%s '%s' matches no benchmark%s"
                .formatted(option, pattern, example.map("; one is named "::concat).orElse("")));
      }
    }
  }

  boolean covers(PairedMetric metric) {
    return (includes.isEmpty() || includes.stream().anyMatch(pattern -> matches(pattern, metric)))
        && excludes.stream().noneMatch(pattern -> matches(pattern, metric));
  }

  double limit(PairedMetric metric) {
    return 1
        + tolerances.stream()
            .filter(rule -> matches(rule.pattern, metric))
            .reduce((earlier, later) -> later)
            .map(Tolerance::tolerance)
            .orElse(tolerance);
  }

  private static boolean matches(Pattern pattern, PairedMetric metric) {
    return metric.labels().stream().anyMatch(label -> pattern.matcher(label).find());
  }
}
