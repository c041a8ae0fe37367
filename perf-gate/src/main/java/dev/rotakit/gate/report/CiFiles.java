package dev.rotakit.gate.report;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The verdict as a job summary and as test results. */
public final class CiFiles {
  private CiFiles() {}

  public static String markdown(Judgement judgement) {
    Table notable = Tables.notableFindings(judgement);
    return "## Rotakit "
        + Tables.headline(judgement)
        + "\n\n"
        + judgement.warnings().stream()
            .map(warning -> "> Warning: " + Text.markdown(warning) + "\n\n")
            .collect(Collectors.joining())
        + (notable.rows().isEmpty() ? "" : notable.markdown());
  }

  public static String junit(Judgement judgement) {
    List<Judgement.Outcome> outcomes =
        judgement.findings().stream().map(judgement::outcomeOf).toList();
    return Templates.fill(
        "junit.mustache",
        Map.of(
            "tests", outcomes.size(),
            "failures", Collections.frequency(outcomes, Judgement.Outcome.FAILED),
            "errors", Collections.frequency(outcomes, Judgement.Outcome.INCONCLUSIVE),
            "cases",
                judgement.findings().stream()
                    .map(finding -> testCase(finding, judgement.outcomeOf(finding)))
                    .toList()));
  }

  private static Map<String, Object> testCase(Finding finding, Judgement.Outcome outcome) {
    return Map.of(
        "name",
        Text.oneLine(finding.name()),
        "metric",
        Text.oneLine(finding.metric()),
        "message",
        Text.oneLine(String.join(" | ", Tables.row(finding))),
        "failure",
        outcome == Judgement.Outcome.FAILED,
        "error",
        outcome == Judgement.Outcome.INCONCLUSIVE);
  }
}
