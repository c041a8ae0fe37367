package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.plan.Match;
import java.util.Collections;
import java.util.List;

/**
 * Holds the time of a match to its limit: in the usual fork and, against a baseline, in the rest.
 */
public final class TimeJudge {
  static final String AGAINST_BASELINE = "time / baseline";

  /** How far past the limit a fork must be to stand out from the usual spread. */
  private static final double SLOW_MARGIN = 1.25;

  /** Wider, since one interruption by the system can add a third to a cell's time in a fork. */
  private static final double STALL_MARGIN = 2;

  private TimeJudge() {}

  public static Finding judge(Match match, List<PairedFork> all, Looks looks) {
    List<PairedFork> forks = Looks.counted(all);
    double limit = match.limits().ratio().orElseThrow();
    double[] ratios = forks.stream().mapToDouble(PairedFork::ratio).toArray();
    Estimate estimate = Medians.of(ratios, Looks.RISK_OF_A_LOOK);
    Verdict usual = Medians.judge(ratios, limit, looks.riskOfACell());
    String name = match.cell().toString();
    String note = forks.size() + " forks";
    if (usual == Verdict.INCONCLUSIVE && estimate.low() > limit) {
      note += ", too few to fail one cell of " + looks.cells();
    }
    if (!match.isAgainstBaseline()) {
      boolean within = usual == Verdict.UNCHANGED || usual == Verdict.IMPROVED;
      String metric = "time / " + match.opponent().cell().algorithm();
      return new Finding(
              name, metric, within ? Verdict.WITHIN_BUDGET : usual, estimate, limit, note)
          .with(times(forks));
    }
    note = Numbers.change(estimate.value()) + ", " + note;
    Outliers slow = Outliers.among(ratios, limit, SLOW_MARGIN);
    Outliers stalled =
        Outliers.among(
            forks.stream().mapToDouble(PairedFork::stallRatio).toArray(), limit, STALL_MARGIN);
    Verdict verdict = usual;
    for (Outliers outliers : List.of(slow, stalled)) {
      Verdict rare = outliers.verdict(looks.riskOfACell());
      if (rare != Verdict.UNCHANGED && usual != Verdict.REGRESSED) {
        verdict = Collections.min(List.of(verdict, rare));
        note +=
            "; %s in %s of them, the baseline in %s"
                .formatted(
                    outliers.equals(slow) ? "far slower" : "long stalls",
                    outliers.slow(),
                    outliers.fast());
      }
    }
    return new Finding(name, AGAINST_BASELINE, verdict, estimate, limit, note).with(times(forks));
  }

  private static Figures times(List<PairedFork> forks) {
    return Figures.nanos(
        CostJudge.percentile(forks, fork -> fork.opponent().steadyPerRotation(), 50),
        CostJudge.percentile(forks, fork -> fork.candidate().steadyPerRotation(), 50));
  }

  /** The share of forks that speak against the candidate. */
  public static double suspicion(Match match, List<PairedFork> forks) {
    double limit = match.limits().ratio().orElseThrow();
    return Looks.counted(forks).stream()
        .mapToInt(fork -> fork.ratio() > limit || fork.stallRatio() > limit * STALL_MARGIN ? 1 : 0)
        .average()
        .orElse(0);
  }
}
