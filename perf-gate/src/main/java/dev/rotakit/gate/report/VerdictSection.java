package dev.rotakit.gate.report;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.plan.Cell;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The top of a verdict's page: what failed, one picture of the whole run, and the rest folded away.
 */
final class VerdictSection {
  /** More would push the picture off the screen. */
  private static final int TROUBLES_UNFOLDED = 10;

  /** Fewer cells than this read better as lines with their intervals. */
  private static final int FEWEST_IN_GRIDS = 25;

  private VerdictSection() {}

  static Map<String, Object> model(Judgement judgement) {
    Map<String, Object> model = new HashMap<>();
    model.put("outcome", judgement.outcome().toString());
    model.put("headline", Tables.headline(judgement));
    Digest digest = new Digest(judgement);
    List<Finding> troubles = digest.troubles();
    int unfolded = Math.min(TROUBLES_UNFOLDED, troubles.size());
    putTable(model, "troubles", troubles.subList(0, unfolded));
    putTable(model, "moreTroubles", troubles.subList(unfolded, troubles.size()));
    putTable(model, "passes", digest.passes());
    if (!judgement.leftOut().isEmpty()) {
      model.put(
          "leftOut", Map.of("count", judgement.leftOut().size(), "names", judgement.leftOut()));
    }
    putPicture(model, judgement.findings());
    return model;
  }

  private static void putTable(Map<String, Object> model, String key, List<Finding> findings) {
    if (!findings.isEmpty()) {
      model.put(key, Map.of("count", findings.size(), "table", Digest.table(findings)));
    }
  }

  private static void putPicture(Map<String, Object> model, List<Finding> findings) {
    boolean inGrids =
        findings.stream().filter(VerdictSection::fitsAGrid).count() >= FEWEST_IN_GRIDS;
    if (inGrids) {
      model.put("inGrids", Map.of("grids", Grid.ofFindings(findings)));
    }
    List<Finding> ratios =
        findings.stream()
            .filter(finding -> finding.isRatio() && finding.estimate().value() > 0)
            .filter(finding -> !(inGrids && finding.metric().endsWith("/ baseline")))
            .toList();
    if (!ratios.isEmpty()) {
      model.put("plot", RatioPlot.model(ratios));
    }
    model.put("hasPicture", inGrids || !ratios.isEmpty());
    model.put("opensPasses", !inGrids && ratios.isEmpty() && !model.containsKey("troubles"));
  }

  private static boolean fitsAGrid(Finding finding) {
    return finding.isTimeAgainstBaseline() && Cell.parse(finding.name()).isPresent();
  }
}
