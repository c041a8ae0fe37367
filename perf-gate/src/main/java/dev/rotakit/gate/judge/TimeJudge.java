package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.statistics.Estimate;
import dev.rotakit.gate.statistics.Outliers;
import dev.rotakit.gate.statistics.SequentialTest;
import dev.rotakit.gate.statistics.SignTest;
import java.util.Collections;
import java.util.List;

/**
 * Holds the time of a benchmark to its limit: in the usual fork and, against a baseline, in the
 * rest.
 */
public final class TimeJudge {

  /** How far past the limit a fork must be to stand out from the usual spread. */
  private static final double SLOW_MARGIN = 1.25;

  /** Wider, since one interruption by the system can add a third to the time in a fork. */
  private static final double STALL_MARGIN = 2;

  private TimeJudge() {}

  public static Finding judge(Benchmark benchmark, List<PairedFork> all, SequentialTest test) {
    List<PairedFork> forks = SequentialTest.counted(all);
    double limit = benchmark.maxRatio().orElseThrow();
    double[] ratios = forks.stream().mapToDouble(PairedFork::ratio).toArray();
    Estimate estimate = SignTest.of(ratios, SequentialTest.RISK_OF_A_LOOK);
    Verdict usual = median(ratios, limit, test.riskOfABenchmark());
    String name = benchmark.name();
    String note = forks.size() + " forks";
    if (usual == Verdict.INCONCLUSIVE && estimate.low() > limit) {
      note += ", too few to fail one cell of " + test.benchmarks();
    }
    if (!benchmark.time().isOverBaseline()) {
      boolean within = usual == Verdict.UNCHANGED || usual == Verdict.IMPROVED;

      return new Finding(
              name, benchmark.time(), within ? Verdict.WITHIN_BUDGET : usual, estimate, limit, note)
          .with(times(forks));
    }
    note = Numbers.change(estimate.value()) + ", " + note;
    Outliers slow = Outliers.among(ratios, limit, SLOW_MARGIN);
    Outliers stalled =
        Outliers.among(
            forks.stream().mapToDouble(PairedFork::stallRatio).toArray(), limit, STALL_MARGIN);
    Verdict verdict = usual;
    for (Outliers outliers : List.of(slow, stalled)) {
      Verdict rare =
          outliers.showASlowdown(test.riskOfABenchmark())
              ? Verdict.REGRESSED
              : outliers.ruleOutASlowdown() ? Verdict.UNCHANGED : Verdict.INCONCLUSIVE;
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
    return new Finding(name, benchmark.time(), verdict, estimate, limit, note).with(times(forks));
  }

  /** Holds the median to a limit. Failing takes more certainty than the interval shows. */
  static Verdict median(double[] ratios, double limit, double riskOfFailing) {
    Verdict verdict = Verdict.of(SignTest.of(ratios, SequentialTest.RISK_OF_A_LOOK), limit);
    return verdict != Verdict.REGRESSED || SignTest.of(ratios, riskOfFailing).low() > limit
        ? verdict
        : Verdict.INCONCLUSIVE;
  }

  private static Scores times(List<PairedFork> forks) {
    return Scores.nanos(
        SignTest.percentile(forks, fork -> fork.control().steadyPerOperation(), 50),
        SignTest.percentile(forks, fork -> fork.candidate().steadyPerOperation(), 50));
  }

  /** The share of forks that speak against the candidate. */
  public static double suspicion(Benchmark benchmark, List<PairedFork> forks) {
    double limit = benchmark.maxRatio().orElseThrow();
    return SequentialTest.counted(forks).stream()
        .mapToInt(fork -> fork.ratio() > limit || fork.stallRatio() > limit * STALL_MARGIN ? 1 : 0)
        .average()
        .orElse(0);
  }
}
