package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.BadInput;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
    Judgement.Outcome inconclusiveMeans,
    Expectations expectations) {
  public CompareRules(
      List<Pattern> includes,
      List<Pattern> excludes,
      double tolerance,
      List<Tolerance> tolerances,
      boolean allowsMissing,
      Judgement.Outcome inconclusiveMeans) {
    this(
        includes,
        excludes,
        tolerance,
        tolerances,
        allowsMissing,
        inconclusiveMeans,
        Expectations.NONE);
  }

  public CompareRules expecting(Expectations given) {
    return new CompareRules(
        includes, excludes, tolerance, tolerances, allowsMissing, inconclusiveMeans, given);
  }

  /** For the figures of these names alone, each with the tolerance that it had. */
  public CompareRules only(Collection<String> names) {
    List<Pattern> exactly =
        names.stream().map(name -> Pattern.compile("^" + Pattern.quote(name) + "$")).toList();
    return new CompareRules(
        exactly, excludes, tolerance, tolerances, allowsMissing, inconclusiveMeans, expectations);
  }

  /** As a fraction. */
  public record Tolerance(Pattern pattern, double tolerance) {}

  /**
   * A pattern with a slip in it would otherwise change nothing, in silence.
   *
   * @param figures all that can be judged
   * @return warnings, for tolerances of figures that are left out
   */
  public List<String> check(List<Figure> figures) {
    List<Pattern> tolerated = tolerances.stream().map(Tolerance::pattern).toList();
    require("--include", includes, figures);
    require("--tolerance", tolerated, figures);
    if (!figures.isEmpty() && figures.stream().noneMatch(this::covers)) {
      throw new BadInput("--include and --exclude leave nothing to judge");
    }
    return tolerated.stream()
        .filter(
            pattern -> figures.stream().filter(this::covers).noneMatch(f -> f.isPickedBy(pattern)))
        .map("--tolerance '%s' has no effect, since all that it matches is left out"::formatted)
        .toList();
  }

  /** These may also name a figure that cannot be judged, to end the warning about it. */
  public void checkExcludes(List<Figure> figures) {
    require("--exclude", excludes, figures);
  }

  private static void require(String option, List<Pattern> patterns, List<Figure> figures) {
    for (Pattern pattern : patterns) {
      if (figures.stream().noneMatch(figure -> figure.isPickedBy(pattern))) {
        Optional<String> example = figures.stream().map(Figure::name).findFirst();
        throw new BadInput(
            "%s '%s' matches no benchmark, and no figure that can be judged%s"
                .formatted(option, pattern, example.map("; one is named "::concat).orElse("")));
      }
    }
  }

  /** Percentiles are too noisy to be judged unasked, and a counter may count failures. */
  public boolean asksFor(Figure figure) {
    return !(figure.isPercentile() || figure.isCounter())
        || Stream.concat(includes.stream(), tolerances.stream().map(Tolerance::pattern))
            .anyMatch(figure::isNamedBy);
  }

  /** For the counters that are not asked for. Empty if there are none. */
  public Optional<String> warningOfCounters(List<Figure> figures) {
    List<String> names =
        figures.stream()
            .filter(figure -> figure.isCounter() && covers(figure) && !asksFor(figure))
            .map(Figure::secondary)
            .distinct()
            .sorted()
            .toList();
    return names.stream()
        .findFirst()
        .map(
            first ->
                "these @AuxCounters are not judged unless named, as in --tolerance '%s=10%%': %s"
                    .formatted(first, String.join(", ", names)));
  }

  public boolean covers(Figure figure) {
    return (includes.isEmpty() || includes.stream().anyMatch(figure::isPickedBy))
        && excludes.stream().noneMatch(figure::isPickedBy);
  }

  /**
   * Returns warnings.
   *
   * @param figures those that both sides have, and that are judged
   * @param picksAnother whether a pattern picks something else that the run judges
   */
  public List<String> checkExpectations(List<Figure> figures, Predicate<Pattern> picksAnother) {
    return expectations.check(
        picksAnother.or(
            gain -> figures.stream().anyMatch(figure -> figure.isExpectedFasterBy(gain))),
        picksAnother.or(accept -> figures.stream().anyMatch(figure -> figure.isPickedBy(accept))));
  }

  public boolean accepts(Figure figure) {
    return expectations.accepts(figure::isPickedBy) && !expectsAGainOf(figure);
  }

  public boolean expectsAGainOf(Figure figure) {
    return expectations.limit(figure::isExpectedFasterBy).isPresent();
  }

  public double limit(Figure figure) {
    return expectations.limit(figure::isExpectedFasterBy).orElseGet(() -> tolerated(figure));
  }

  private double tolerated(Figure figure) {
    return 1
        + tolerances.stream()
            .filter(rule -> figure.isPickedBy(rule.pattern))
            .reduce((earlier, later) -> later)
            .map(Tolerance::tolerance)
            .orElse(tolerance);
  }

  /** For a benchmark that only one side has. */
  public Finding onOneSide(Figure figure, boolean isNew) {
    Verdict verdict = isNew ? Verdict.NEW : allowsMissing ? Verdict.ACCEPTED : Verdict.MISSING;
    String note =
        isNew
            ? "not in the baseline"
            : allowsMissing
                ? "not in the candidate, which is allowed"
                : "not in the candidate; if intended, pass --allow-missing";
    return Finding.note(figure, Measure.TIME_OVER_BASELINE, verdict, note);
  }
}
