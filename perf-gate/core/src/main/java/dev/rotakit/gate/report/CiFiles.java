package dev.rotakit.gate.report;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Subject;
import java.lang.management.ManagementFactory;
import java.lang.management.RuntimeMXBean;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdict as a job summary and as test results. */
public final class CiFiles {
  private static final int MOST_WARNINGS = 5;

  /** A hundred of these keep a summary well under the 1 MiB that GitHub takes. */
  private static final int LONGEST_COMMAND = 2000;

  private CiFiles() {}

  public static String markdown(Judgement judgement) {
    Summary summary = new Summary(judgement);
    List<String> parts = new ArrayList<>();
    parts.add("## Rotakit " + summary.headline());
    ChangedCode changed = new ChangedCode(judgement);
    parts.add(Text.markdown(changed.blame()));
    parts.add(judgement.differences().isEmpty() ? "" : Summary.WHAT_DIFFERS + ":");
    parts.add(bullets(judgement.differences()));
    parts.add(changed.coverage());
    parts.add(bullets(changed.notRun(ChangedCode.FEW)));
    parts.add(Column.table(summary.shown()).markdown().strip());
    parts.add(summary.rest());
    judgement.explanations().forEach(e -> parts.add(new ExplanationSection(e).markdown()));
    if (!summary.commands().isEmpty()) {
      parts.add(
          "To measure these again with plain JMH, first what each was set against and then itself:");
      // An indented block has no fence that a name could close.
      parts.add(
          summary.commands().stream()
              .map(
                  line ->
                      "    "
                          + (line.length() > LONGEST_COMMAND
                              ? "# Too long to show; see report.html."
                              : line))
              .collect(Collectors.joining("\n")));
    }
    List<String> warnings = judgement.warnings();
    warnings.stream()
        .limit(MOST_WARNINGS)
        .forEach(warning -> parts.add("> Warning: " + Text.markdown(warning)));
    if (warnings.size() > MOST_WARNINGS) {
      parts.add("> report.html has " + (warnings.size() - MOST_WARNINGS) + " more warnings.");
    }
    parts.removeIf(String::isEmpty);
    return String.join("\n\n", parts) + "\n";
  }

  private static String bullets(List<String> lines) {
    return lines.stream().map(line -> "- " + Text.markdown(line)).collect(Collectors.joining("\n"));
  }

  /** Benchmarks share their forks, so only the whole run has a time. */
  public static String junit(Judgement judgement) {
    Summary summary = new Summary(judgement);
    List<Judgement.Outcome> outcomes =
        judgement.findings().stream().map(judgement::outcomeOf).toList();
    RuntimeMXBean jvm = ManagementFactory.getRuntimeMXBean();
    return Templates.fill(
        "report/junit.mustache",
        Map.of(
            "tests", outcomes.size() + judgement.leftOut().size(),
            "failures", Collections.frequency(outcomes, Judgement.Outcome.FAILED),
            "errors", Collections.frequency(outcomes, Judgement.Outcome.INCONCLUSIVE),
            "skipped", judgement.leftOut().size(),
            "time", Numbers.fixed(jvm.getUptime() / 1000.0, 3),
            "timestamp",
                Instant.ofEpochSecond(jvm.getStartTime() / 1000).toString().replace("Z", ""),
            "leftOut", judgement.leftOut().stream().map(Subject::name).map(Text::oneLine).toList(),
            "cases",
                Stream.of(summary.troubles(), summary.passes(), summary.sameAllocation())
                    .flatMap(List::stream)
                    .map(finding -> testCase(finding, judgement.outcomeOf(finding)))
                    .toList()));
  }

  private static Map<String, Object> testCase(Finding finding, Judgement.Outcome outcome) {
    return Map.of(
        "name",
        Text.oneLine(finding.name()),
        "metric",
        Text.oneLine(finding.measure().toString()),
        "message",
        Text.oneLine(Summary.line(finding)),
        "verdict",
        finding.verdict().toString(),
        "failure",
        outcome == Judgement.Outcome.FAILED,
        "error",
        outcome == Judgement.Outcome.INCONCLUSIVE);
  }
}
