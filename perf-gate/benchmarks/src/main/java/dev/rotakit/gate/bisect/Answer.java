package dev.rotakit.gate.bisect;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import dev.rotakit.gate.checkout.Commit;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Scores;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a bisection has found.
 *
 * @param ends the gate of the bad commit against the good one
 * @param steps oldest first
 * @param unexplained a sentence for each slowdown that has no clear step
 */
public record Answer(
    Commit good, Commit bad, Comparer.JudgedRun ends, List<Step> steps, List<String> unexplained) {
  private static final int VERSION = 1;

  public int exitCode() {
    return (steps.isEmpty() ? Judgement.Outcome.INCONCLUSIVE : Judgement.Outcome.PASSED).exitCode;
  }

  /** The gate that the usual files are of: that of the largest step, or else of the two ends. */
  public Comparer.JudgedRun shown() {
    return steps.stream()
        .max(Comparator.comparingDouble(step -> Bisection.ratioOf(step.regressions().get(0))))
        .map(Step::outcome)
        .orElse(ends);
  }

  public String text() {
    return Stream.of(Stream.of(headline()), lines().stream().map("    "::concat), Stream.of(""))
        .flatMap(lines -> lines)
        .map(line -> Text.oneLine(line) + System.lineSeparator())
        .collect(Collectors.joining());
  }

  public String markdown() {
    return "## Rotakit bisect "
        + Text.markdown(headline())
        + "\n\n"
        + lines().stream()
            .map(line -> "- " + Text.markdown(line) + "\n")
            .collect(Collectors.joining())
        + "\n";
  }

  private String headline() {
    if (steps.size() == 1) {
      return "FOUND: " + suspects(steps.get(0));
    }
    if (!steps.isEmpty()) {
      return "FOUND: the slowdown came in %s steps".formatted(steps.size());
    }
    return unexplained.isEmpty()
        ? "NOT FOUND: nothing is clearly slower at %s than at %s"
            .formatted(bad.shortId(), good.shortId())
        : "NOT FOUND: no step is clear";
  }

  private static String suspects(Step step) {
    return step.suspects().size() == 1
        ? step.after().toString()
        : "%s, or one of the %s before it that cannot be measured"
            .formatted(step.after(), step.suspects().size() - 1);
  }

  /** What follows the headline. */
  private List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Step step : steps) {
      String commit = steps.size() == 1 ? "" : suspects(step) + ": ";
      step.regressions().stream()
          .limit(Differences.BRIEFLY)
          .forEach(finding -> lines.add(Text.withoutPackages(commit + size(finding, step))));
    }
    unexplained.forEach(line -> lines.add(Text.withoutPackages(line)));
    return lines;
  }

  private static String size(Finding finding, Step step) {
    Scores scores = finding.scores();
    boolean isTime = finding.isTimeAgainstBaseline();
    List<String> rose = methods(finding, step);
    return "%s: %s%s"
        .formatted(
            finding.name(),
            isTime
                ? Numbers.change(finding.estimate().value())
                : "%s from %s to %s"
                    .formatted(
                        finding.measure().quantity(),
                        scores.unit().format(scores.before()),
                        scores.unit().format(finding.measured())),
            rose.isEmpty() ? "" : ", in " + String.join(", ", rose));
  }

  private static List<String> methods(Finding finding, Step step) {
    return step.outcome().judgement().explanations().stream()
        .filter(
            profile ->
                profile.name().equals(finding.subject().whole().name())
                    && profile.isAllocation() != finding.isTimeAgainstBaseline())
        .flatMap(profile -> profile.rises().stream().limit(3))
        .map(Explanation.Share::method)
        .toList();
  }

  public String json() {
    return JsonFile.format(
        ImmutableMap.of(
            "version",
            VERSION,
            "good",
            good,
            "bad",
            bad,
            "exitCode",
            exitCode(),
            "steps",
            Lists.transform(steps, Answer::json),
            "unexplained",
            unexplained));
  }

  private static Map<String, Object> json(Step step) {
    return ImmutableMap.of(
        "before", step.before(),
        "suspects", step.suspects(),
        "findings",
            Lists.transform(
                step.regressions(),
                finding ->
                    ImmutableMap.of(
                        "name",
                        finding.name(),
                        "metric",
                        finding.measure().toString(),
                        "ratio",
                        Bisection.ratioOf(finding),
                        "methods",
                        methods(finding, step))));
  }
}
