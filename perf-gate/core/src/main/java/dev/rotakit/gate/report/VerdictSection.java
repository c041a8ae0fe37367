package dev.rotakit.gate.report;

import com.google.common.collect.Lists;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Subject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The top of a verdict's page: what failed, one picture of the whole run, and the rest folded away.
 */
final class VerdictSection {
  /** More would push the picture off the screen. */
  private static final int TROUBLES_UNFOLDED = 10;

  /** A new version of a library changes thousands. The verdict's file has them all. */
  private static final int MOST_METHODS = 1000;

  private VerdictSection() {}

  /** An overview, if there is one, stands in for the plot of ratios over the baseline. */
  static Map<String, Object> model(Judgement judgement, String overview) {
    Map<String, Object> model = new HashMap<>();
    model.put("outcome", judgement.outcome().toString());
    Summary summary = new Summary(judgement);
    model.put("headline", summary.headline());
    if (!judgement.differences().isEmpty()) {
      model.put(
          "differences", Map.of("title", Summary.WHAT_DIFFERS, "lines", judgement.differences()));
    }
    ChangedCode changed = new ChangedCode(judgement);
    if (!changed.blame().isEmpty()) {
      model.put("blame", changed.blame());
    }
    if (!changed.coverage().isEmpty()) {
      List<String> notRun = changed.notRun(MOST_METHODS);
      model.put(
          "coverage",
          Map.of(
              "title",
              changed.coverage(),
              "names",
              notRun,
              "hasNames",
              !notRun.isEmpty(),
              "isShort",
              notRun.size() <= ChangedCode.FEW));
    }
    List<Finding> troubles = summary.troubles();
    int unfolded = Math.min(TROUBLES_UNFOLDED, troubles.size());
    putTable(model, "troubles", troubles.subList(0, unfolded));
    putTable(model, "moreTroubles", troubles.subList(unfolded, troubles.size()));
    List<Finding> reproducible = troubles.stream().filter(f -> !f.reproduce().isEmpty()).toList();
    if (!reproducible.isEmpty()) {
      model.put("commands", Map.of("findings", reproducible));
    }
    List<Finding> passes = summary.passes();
    putTable(model, "passes", passes);
    putTable(model, "sameAllocation", summary.sameAllocation());
    if (!judgement.leftOut().isEmpty()) {
      model.put(
          "leftOut",
          Map.of(
              "count",
              judgement.leftOut().size(),
              "names",
              Lists.transform(judgement.leftOut(), Subject::name)));
    }
    model.put("overview", overview);
    putPicture(
        model, Stream.concat(troubles.stream(), passes.stream()).toList(), !overview.isEmpty());
    return model;
  }

  private static void putTable(Map<String, Object> model, String key, List<Finding> findings) {
    if (!findings.isEmpty()) {
      model.put(key, Map.of("count", findings.size(), "table", Column.table(findings)));
    }
  }

  private static void putPicture(
      Map<String, Object> model, List<Finding> findings, boolean hasOverview) {
    List<Finding> ratios =
        findings.stream()
            .filter(finding -> finding.measure().isRatio() && finding.estimate().value() > 0)
            .filter(finding -> !(hasOverview && finding.measure().isOverBaseline()))
            .toList();
    if (!ratios.isEmpty()) {
      model.put("plot", RatioPlot.model(ratios));
    }
    model.put("hasPicture", hasOverview || !ratios.isEmpty());
    model.put("opensPasses", !hasOverview && ratios.isEmpty() && !model.containsKey("troubles"));
  }
}
