package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.statistics.Estimate;
import dev.rotakit.gate.statistics.Outliers;
import dev.rotakit.gate.statistics.SequentialTest;
import dev.rotakit.gate.statistics.SignTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Holds the time of a benchmark to its limit, over the forks that it has had so far. It asks three
 * questions: about the usual fork, about stalls that are too rare to show in that, and, against a
 * baseline, about forks that are far slower than the rest.
 */
public final class TimeJudge {
  /** How far past the limit a fork must be to stand out: if the rest agree, and if they scatter. */
  private static final double QUIET_MARGIN = 1.05;

  private static final double NOISY_MARGIN = 1.25;

  /** Wider, since one interruption by the system can add a third to the time in a fork. */
  private static final double STALL_MARGIN = 2;

  private final Benchmark benchmark;
  private final List<PairedSample> all;
  private final List<PairedSample> forks;
  private final SequentialTest test;
  private final double limit;

  public TimeJudge(Benchmark benchmark, List<PairedSample> all, SequentialTest test) {
    this.benchmark = benchmark;
    this.all = all;
    this.forks = test.counted(all);
    this.test = test;
    this.limit = benchmark.maxRatio().orElseThrow();
  }

  /** While more forks may follow. */
  public Finding finding() {
    return finding(/* isLast= */ false);
  }

  /**
   * When none will. If that leaves it inconclusive, its note says what to do.
   *
   * @param hasFailed whether its forks stopped because another benchmark had regressed
   */
  public Finding lastFinding(boolean hasFailed) {
    Finding last = finding(/* isLast= */ true);
    if (benchmark.isAccepted()) {
      return last.accepted();
    }
    Finding advised =
        last.verdict() == Verdict.INCONCLUSIVE
            ? last.adding(Advice.whatIsKnown(last))
                .adding(Advice.whatToDo(test, all.size(), hasFailed))
            : last;
    if (!expectsAGain()) {
      return advised;
    }
    return advised.isInDoubtOrRegressed()
        ? advised.as(Verdict.NOT_FASTER).adding("expected " + Numbers.change(limit))
        : advised.as(Verdict.IMPROVED);
  }

  /** The burden of proof is then the candidate's, so doubt fails too. */
  private boolean expectsAGain() {
    return limit < 1 && benchmark.time().isOverBaseline();
  }

  /**
   * A pass before the first look, if all forks so far agree within half the tolerance and none is
   * past that half; or a failure, if the test allows one and all are past the limit. Its interval
   * is their range.
   *
   * @param pilotRatio that of one more pair, which must be on the same side
   */
  public Optional<Finding> earlyFinding(double pilotRatio) {
    double half = new Limit(limit).half();
    DoubleSummaryStatistics steady =
        all.stream().mapToDouble(PairedSample::steadyRatio).summaryStatistics();
    boolean agree =
        pilotRatio <= half
            && steady.getMax() <= Math.min(half, half * steady.getMin())
            && steady.getMax() * PairedSample.stallRatio(all) <= half;
    boolean allFail = test.failsEarly() && Math.min(pilotRatio, steady.getMin()) > limit;
    if (!agree && !allFail) {
      return Optional.empty();
    }
    Estimate range =
        new Estimate(
            SignTest.percentile(all, PairedSample::steadyRatio, 50),
            steady.getMin(),
            steady.getMax());
    return Optional.of(
        new Finding(
                benchmark.subject(),
                benchmark.time(),
                Verdict.of(range, limit),
                range,
                limit,
                "%s, %s forks that agree".formatted(Numbers.change(range.value()), all.size()))
            .with(Scores.medianNanos(all, Timing::steadyPerOperation)));
  }

  private Finding finding(boolean isLast) {
    Stalls stalls = new Stalls(forks);
    boolean stallsDiffer = stalls.differ(test);
    Finding usual = usualFork(stallsDiffer, isLast);
    if (usual.verdict() == Verdict.REGRESSED) {
      return usual;
    }
    List<Finding> findings = new ArrayList<>(List.of(usual));
    if (stalls.exceed(limit)) {
      findings.add(
          bare(
              Verdict.INCONCLUSIVE,
              stalls.totalRatio(),
              "with the stalls of all " + forks.size() + " forks added up"));
    }
    if (benchmark.time().isOverBaseline()) {
      someForks(
              Outliers.among(
                  each(stallsDiffer ? PairedSample::totalRatio : PairedSample::steadyRatio),
                  limit,
                  QUIET_MARGIN,
                  NOISY_MARGIN),
              "in")
          .ifPresent(findings::add);
      someForks(
              Outliers.among(
                  each(PairedSample::stallRatio), Math.max(1, limit), STALL_MARGIN, STALL_MARGIN),
              "through long stalls in")
          .ifPresent(findings::add);
    }
    return Collections.min(findings, Comparator.comparing(Finding::verdict));
  }

  /** On the total time if the sides differ in their stalls, and else on the quieter steady time. */
  private Finding usualFork(boolean differ, boolean isLast) {
    Finding total =
        median(
            PairedSample::totalRatio,
            Timing::totalPerOperation,
            differ ? ", with stalls" : "",
            isLast);
    return differ || total.verdict() == Verdict.REGRESSED
        ? total
        : median(PairedSample::steadyRatio, Timing::steadyPerOperation, "", isLast);
  }

  /**
   * Failing takes more certainty than passing. So an interval that might fail is widened to the
   * lower bound that may fail a run, and the verdict is read from the interval as printed.
   */
  private Finding median(
      ToDoubleFunction<PairedSample> ratio,
      ToDoubleFunction<Timing> nanos,
      String which,
      boolean isLast) {
    boolean againstBaseline = benchmark.time().isOverBaseline();
    Limit near = new Limit(limit);
    Estimate usual = test.interval(each(ratio), test.riskOfALook());
    boolean isClear = usual.low() > limit || (againstBaseline && near.findsNoNoise(usual));
    Estimate estimate =
        isClear
            ? new Estimate(
                usual.value(),
                test.interval(each(ratio), test.riskOfABenchmark()).low(),
                usual.high())
            : usual;
    Verdict verdict = Verdict.of(estimate, limit);
    String why = "";
    if (verdict == Verdict.INCONCLUSIVE && againstBaseline) {
      if (near.findsNoNoise(estimate) && (isLast || near.findsNarrow(usual))) {
        verdict = Verdict.REGRESSED;
        why = expectsAGain() ? "" : "; past the limit, and surely past half the tolerance";
      } else if (estimate.value() <= limit && near.findsNarrow(usual)) {
        verdict = Verdict.UNCHANGED;
        why = "; near the limit, and measured closely enough for the estimate to decide";
      }
    }
    boolean isBeyondNoise = false;
    if (verdict == Verdict.INCONCLUSIVE) {
      // A few forks say nothing of the noise, so they cannot put a slowdown down to it.
      double passable = forks.size() < SequentialTest.FIRST ? limit : limit * NOISY_MARGIN;
      isBeyondNoise = isClear || (againstBaseline && estimate.value() > passable);
      if (isClear) {
        why = "; slower, but too few to fail one of " + test.benchmarks();
      } else if (!forks.isEmpty() && Double.isNaN(estimate.high())) {
        why = "; no spread to judge by, so it needs more forks";
      }
    }
    String note = forks.size() + " forks" + which + why;
    boolean passes = verdict == Verdict.UNCHANGED || verdict == Verdict.IMPROVED;
    return new Finding(
        benchmark.subject(),
        benchmark.time(),
        passes && !againstBaseline ? Verdict.WITHIN_BUDGET : verdict,
        estimate,
        limit,
        againstBaseline ? Numbers.change(estimate.value()) + ", " + note : note,
        Scores.medianNanos(forks, nanos),
        isBeyondNoise,
        List.of());
  }

  private Optional<Finding> someForks(Outliers outliers, String what) {
    boolean fails = outliers.showASlowdown(test.riskOfABenchmark());
    if (outliers.slow() == 0 || (!fails && outliers.ruleOutASlowdown())) {
      return Optional.empty();
    }
    return Optional.of(
        bare(
            fails ? Verdict.REGRESSED : Verdict.INCONCLUSIVE,
            outliers.slowRatio(),
            "%s %s of %s forks; the baseline was as much slower in %s"
                .formatted(what, outliers.slow(), outliers.forks(), outliers.fast())));
  }

  /** Without an interval, since that of the median would say nothing about this verdict. */
  private Finding bare(Verdict verdict, double ratio, String note) {
    return new Finding(
        benchmark.subject(),
        benchmark.time(),
        verdict,
        Estimate.bare(ratio),
        limit,
        Numbers.change(ratio) + " " + note);
  }

  /** How long the next fork must time each side, going by every fork so far; 0 for no longer. */
  public long nanosToShowStalls() {
    return new Stalls(all).nanosToShow(limit);
  }

  public long stallNanos() {
    return new Stalls(all).nanos();
  }

  /** The share of forks that speak against the candidate. */
  public double suspicion() {
    return DoubleStream.of(each(PairedSample::totalRatio))
        .map(ratio -> ratio > limit ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** Whether it is worth deciding when the run has failed already, or is out of time. */
  public boolean looksFarSlower() {
    Estimate usual = finding().estimate();
    boolean lacksABound = Double.isNaN(usual.low()) && !Double.isNaN(usual.high());
    return lacksABound
        || suspicion() == 1
        || SignTest.percentile(forks, PairedSample::totalRatio, 50) > limit * NOISY_MARGIN
        || (!forks.isEmpty() && forks.stream().allMatch(fork -> fork.steadyRatio() > limit));
  }

  private double[] each(ToDoubleFunction<PairedSample> ratio) {
    return forks.stream().mapToDouble(ratio).toArray();
  }
}
