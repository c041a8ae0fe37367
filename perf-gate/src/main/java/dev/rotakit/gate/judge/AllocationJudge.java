package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.results.ForkTiming;
import dev.rotakit.gate.statistics.Estimate;
import dev.rotakit.gate.statistics.SignTest;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Holds the bytes that an operation allocates to a limit, over pairs of forks. */
public final class AllocationJudge {
  /** JMH's own allocation leaves up to this much on an operation that has none. */
  static final double STRAY_BYTES = 4;

  /**
   * Whether the JIT removes an allocation can differ between forks, so three in four must agree.
   */
  private static final int QUARTILE = 25;

  private AllocationJudge() {}

  /**
   * Needs at least one pair.
   *
   * @param noise the bytes for an operation by which the count may be off, beyond the usual
   */
  public static Finding judge(String name, List<PairedFork> forks, double limit, double noise) {
    double allowance = STRAY_BYTES + noise;
    ToDoubleFunction<PairedFork> rise = f -> bytes(f.candidate()) - limit * bytes(f.control());
    ToDoubleFunction<PairedFork> fall = f -> bytes(f.control()) - limit * bytes(f.candidate());
    Verdict verdict = Verdict.UNCHANGED;
    if (SignTest.percentile(forks, rise, QUARTILE) > allowance) {
      verdict = Verdict.REGRESSED;
    } else if (SignTest.percentile(forks, rise, 50) > allowance) {
      verdict = Verdict.INCONCLUSIVE;
    } else if (SignTest.percentile(forks, fall, QUARTILE) > allowance) {
      verdict = Verdict.IMPROVED;
    }
    double before = Math.rint(SignTest.percentile(forks, f -> bytes(f.control()), 50));
    double after = Math.rint(SignTest.percentile(forks, f -> bytes(f.candidate()), 50));
    // No bytes at all is a good score, but nothing has a ratio to it.
    double ratio = Math.max(1, after) / Math.max(1, before);
    boolean isNoise = verdict == Verdict.UNCHANGED && Math.max(ratio, 1 / ratio) > limit;
    long over = forks.stream().filter(f -> rise.applyAsDouble(f) > allowance).count();
    String note =
        isNoise
            ? "within the %s that JMH's own allocation may account for"
                .formatted(Numbers.amount(Math.rint(allowance), "B"))
            : "%s to %s".formatted(Numbers.amount(before, "B"), Numbers.amount(after, "B"))
                + (over == 0
                    ? ""
                    : "; past the limit in %s of %s forks".formatted(over, forks.size()));
    return new Finding(
            name,
            Measure.ALLOCATION_OVER_BASELINE,
            verdict,
            Estimate.bare(isNoise ? 1 : ratio),
            limit,
            note)
        .with(Scores.bytes(before, after));
  }

  private static double bytes(ForkTiming timing) {
    return Math.max(0, SignTest.percentile(timing.allocated(), Double::doubleValue, 50));
  }
}
