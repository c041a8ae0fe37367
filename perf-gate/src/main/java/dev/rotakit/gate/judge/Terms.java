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
public record Terms(
    List<Pattern> includes,
    List<Pattern> excludes,
    double tolerance,
    List<Tolerance> tolerances,
    boolean allowsMissing,
    Judgement.Outcome inconclusiveMeans) {
  /** As a fraction. */
  public record Tolerance(Pattern pattern, double tolerance) {}

  /** A pattern with a slip in it would otherwise change nothing, in silence. */
  void requireThatAllMatch(List<Figure> figures) {
    require("--include", includes, figures);
    require("--exclude", excludes, figures);
    require("--tolerance", tolerances.stream().map(Tolerance::pattern).toList(), figures);
  }

  private static void require(String option, List<Pattern> patterns, List<Figure> figures) {
    for (Pattern pattern : patterns) {
      if (figures.stream().noneMatch(figure -> matches(pattern, figure))) {
        Optional<String> example = figures.stream().map(Figure::name).findFirst();
        throw new BadInput(
            "%s '%s' matches no benchmark%s"
                .formatted(option, pattern, example.map("; one is named "::concat).orElse("")));
      }
    }
  }

  boolean covers(Figure figure) {
    return (includes.isEmpty() || includes.stream().anyMatch(pattern -> matches(pattern, figure)))
        && excludes.stream().noneMatch(pattern -> matches(pattern, figure));
  }

  double limit(Figure figure) {
    return 1
        + tolerances.stream()
            .filter(rule -> matches(rule.pattern, figure))
            .reduce((earlier, later) -> later)
            .map(Tolerance::tolerance)
            .orElse(tolerance);
  }

  private static boolean matches(Pattern pattern, Figure figure) {
    return figure.labels().stream().anyMatch(label -> pattern.matcher(label).find());
  }
}
