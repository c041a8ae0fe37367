package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.statistics.Estimate;
import dev.rotakit.gate.statistics.SequentialTest;
import dev.rotakit.gate.statistics.SignTest;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds stalls that are too rare to show in any one benchmark, by adding up a group's. */
public final class StallJudge {
  private StallJudge() {}

  public static Finding judge(
      String group, double limit, List<Map<String, PairedFork>> all, SequentialTest test) {
    List<Map<String, PairedFork>> forks = SequentialTest.counted(all);
    double[] ratios =
        forks.stream().mapToDouble(fork -> PairedFork.stallRatio(fork.values())).toArray();
    Verdict verdict = TimeJudge.median(ratios, limit, test.riskOfAGroup());
    Estimate estimate = SignTest.of(ratios, SequentialTest.RISK_OF_A_LOOK);
    String note = Numbers.change(estimate.value()) + " over all cells, " + forks.size() + " forks";
    boolean failed = verdict == Verdict.REGRESSED;
    return new Finding(
        failed ? worst(forks) : group,
        new Measure("stalls", Measure.BASELINE),
        verdict,
        estimate,
        limit,
        failed ? note + "; the most in this cell" : note);
  }

  private static String worst(List<Map<String, PairedFork>> forks) {
    Map<String, Long> extra = new LinkedHashMap<>();
    forks.forEach(
        fork -> fork.forEach((name, one) -> extra.merge(name, one.extraStallNanos(), Long::sum)));
    return Collections.max(extra.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
