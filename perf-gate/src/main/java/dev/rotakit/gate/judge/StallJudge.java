package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Match;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds stalls that are too rare to show in any one cell, by adding up all of an algorithm's. */
public final class StallJudge {
  private StallJudge() {}

  /** The match is any of the algorithm's. */
  public static Finding judge(Match match, List<Map<Cell, PairedFork>> all, Looks looks) {
    List<Map<Cell, PairedFork>> forks = Looks.counted(all);
    double limit = match.limits().ratio().orElseThrow();
    double[] ratios =
        forks.stream().mapToDouble(fork -> PairedFork.stallRatio(fork.values())).toArray();
    Verdict verdict = Medians.judge(ratios, limit, looks.riskOfAnAlgorithm());
    Estimate estimate = Medians.of(ratios, Looks.RISK_OF_A_LOOK);
    String note = Numbers.change(estimate.value()) + " over all cells, " + forks.size() + " forks";
    boolean failed = verdict == Verdict.REGRESSED;
    return new Finding(
        failed ? worst(forks).toString() : match.cell().algorithm(),
        "stalls / baseline",
        verdict,
        estimate,
        limit,
        failed ? note + "; the most in this cell" : note);
  }

  private static Cell worst(List<Map<Cell, PairedFork>> forks) {
    Map<Cell, Long> extra = new LinkedHashMap<>();
    forks.forEach(
        fork -> fork.forEach((cell, one) -> extra.merge(cell, one.extraStallNanos(), Long::sum)));
    return Collections.max(extra.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
