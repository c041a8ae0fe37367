package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.statistics.Estimate;
import dev.rotakit.gate.statistics.Outliers;
import dev.rotakit.gate.statistics.SequentialTest;
import dev.rotakit.gate.statistics.SignTest;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Holds the bytes that an operation allocates to a limit, over pairs of forks. */
public final class AllocationJudge {
  /** JMH's own allocation leaves up to this much on an operation that has none. */
  public static final double STRAY_BYTES = 4;

  /** The JIT may remove an allocation in one fork and not the next, so three in four must agree. */
  private static final int QUARTILE = 25;

  private final List<PairedSample> forks;
  private final int allForks;
  private final double limit;
  private final double allowance;
  private final SequentialTest test;

  /**
   * Needs at least one pair.
   *
   * @param allowance the bytes for an operation that may come on top of the limit
   */
  public AllocationJudge(
      List<PairedSample> all, double limit, double allowance, SequentialTest test) {
    this.forks = all.size() < test.firstLook() ? all : test.counted(all);
    this.allForks = all.size();
    this.limit = limit;
    this.allowance = allowance;
    this.test = test;
  }

  /**
   * A rise in fewer than three forks of four counts if it puts the mean past the limit, as plain
   * JMH would show it, and if the baseline is not as unlucky in about as many.
   */
  public Verdict verdict() {
    Outliers some = new Outliers(count(this::rise), count(this::fall), forks.size(), Double.NaN);
    boolean meanIsPast = mean(this::rise) > allowance;
    if (isUsually(this::rise) || (meanIsPast && some.showASlowdown(test.riskOfABenchmark()))) {
      return Verdict.REGRESSED;
    }
    if (SignTest.percentile(forks, this::rise, 50) > allowance
        || (meanIsPast && !some.ruleOutASlowdown())) {
      return Verdict.INCONCLUSIVE;
    }
    return isUsually(this::fall) ? Verdict.IMPROVED : Verdict.UNCHANGED;
  }

  public boolean roseInAnyFork() {
    return count(this::rise) > 0;
  }

  /** The medians, or the means where the verdict rests on some of the forks. */
  public Scores scores() {
    boolean bySomeForks = restsOnSomeForks();
    ToDoubleFunction<ToDoubleFunction<PairedSample>> usual =
        bytes -> Math.rint(bySomeForks ? mean(bytes) : SignTest.percentile(forks, bytes, 50));
    return Scores.bytes(
        usual.applyAsDouble(fork -> fork.control().bytesPerOperation()),
        usual.applyAsDouble(fork -> fork.candidate().bytesPerOperation()));
  }

  /** In how many forks it rose, and what to do if that decides nothing. Empty if in none. */
  public String evidence(boolean hasFailed) {
    int over = count(this::rise);
    return (over == 0 ? "" : "past the limit in %s of %s forks".formatted(over, forks.size()))
        + (verdict() == Verdict.INCONCLUSIVE
            ? "; " + Advice.whatToDo(test, allForks, hasFailed)
            : "");
  }

  /** As a ratio to the baseline. */
  public Finding finding(Subject subject, boolean hasFailed) {
    Verdict verdict = verdict();
    Scores bytes = scores();
    double ratio = ratio(bytes.before(), bytes.after());
    boolean isNoise = verdict == Verdict.UNCHANGED && Math.max(ratio, 1 / ratio) > limit;
    String note =
        isNoise
            ? "within the %s that JMH's own allocation may account for"
                .formatted(Unit.BYTES.format(Math.rint(allowance)))
            : "";
    return new Finding(
            subject,
            Measure.ALLOCATION_OVER_BASELINE,
            verdict,
            isNoise ? Estimate.bare(1) : withInterval(ratio),
            limit,
            note)
        .with(bytes)
        .adding(evidence(hasFailed));
  }

  /** No bytes at all is a good score, but nothing has a ratio to it. */
  private static double ratio(double before, double after) {
    return Math.max(1, after) / Math.max(1, before);
  }

  /** The interval is the usual fork's, so there is none where the verdict rests on the others. */
  private Estimate withInterval(double ratio) {
    Estimate usual =
        test.interval(
            forks.stream()
                .mapToDouble(
                    fork ->
                        ratio(
                            fork.control().bytesPerOperation(),
                            fork.candidate().bytesPerOperation()))
                .toArray(),
            test.riskOfALook());
    return restsOnSomeForks()
        ? Estimate.bare(ratio)
        : new Estimate(ratio, Math.min(ratio, usual.low()), Math.max(ratio, usual.high()));
  }

  private boolean restsOnSomeForks() {
    return verdict().compareTo(Verdict.INCONCLUSIVE) <= 0 && !isUsually(this::rise);
  }

  private double rise(PairedSample fork) {
    return fork.candidate().bytesPerOperation() - limit * fork.control().bytesPerOperation();
  }

  private double fall(PairedSample fork) {
    return fork.control().bytesPerOperation() - limit * fork.candidate().bytesPerOperation();
  }

  private boolean isUsually(ToDoubleFunction<PairedSample> excess) {
    return SignTest.percentile(forks, excess, QUARTILE) > allowance;
  }

  private int count(ToDoubleFunction<PairedSample> excess) {
    return (int) forks.stream().mapToDouble(excess).filter(bytes -> bytes > allowance).count();
  }

  private double mean(ToDoubleFunction<PairedSample> bytes) {
    return forks.stream().mapToDouble(bytes).average().orElseThrow();
  }
}
