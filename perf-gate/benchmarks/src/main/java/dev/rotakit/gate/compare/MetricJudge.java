package dev.rotakit.gate.compare;

import com.google.common.primitives.Doubles;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.judge.AllocationJudge;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.results.Metric;
import dev.rotakit.gate.statistics.Estimate;
import dev.rotakit.gate.statistics.Sample;
import dev.rotakit.gate.statistics.TTest;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * Holds one figure of a comparison to its limit.
 *
 * @param metrics how many share the risk of a false alarm
 */
record MetricJudge(PairedMetric metric, double limit, int metrics) {
  /** No runner's noise makes every sample this much slower than every other. */
  private static final double BEYOND_NOISE = 2;

  /**
   * With a wide tolerance, forks must be this far past the limit too before they speak for
   * themselves.
   */
  private static final double BEYOND_THE_LIMIT = 1.5;

  private static final int MOST_FORKS = 100;

  Finding judge(boolean isPaired) {
    List<Metric> before = metric.in(metric.pairing().base());
    List<Metric> after = metric.in(metric.pairing().candidate());
    if (!isKnown(before) || !isKnown(after)) {
      String side = isKnown(before) ? "candidate" : "baseline";
      Optional<Failure> why =
          (isKnown(before) ? metric.pairing().candidate() : metric.pairing().base())
              .stream().flatMap(row -> row.failure().stream()).findFirst();
      return Finding.note(
          metric.figure(),
          metric.measure(),
          Verdict.UNMEASURED,
          "the "
              + side
              + "'s score is unknown or zero"
              + why.map(failure -> ": " + failure.reason()).orElse(""));
    }
    if (metric.countsEvents()) {
      return events(Sample.pooled(before), Sample.pooled(after));
    }
    Finding finding =
        isPaired
            ? paired(before, after).orElseGet(() -> unpaired(before, after))
            : unpaired(before, after);
    return finding.verdict() == Verdict.INCONCLUSIVE
        ? farApart(finding, before, after).orElse(finding)
        : finding;
  }

  private Finding events(Sample before, Sample after) {
    boolean fell = after.cost() < before.cost();
    Estimate ratio = TTest.unpaired(fell ? after : before, fell ? before : after, metrics);
    double value = ratio.value();
    return new Finding(
            metric.figure(),
            fell ? Measure.FALL_IN_EVENTS : Measure.RISE_IN_EVENTS,
            Verdict.of(
                Double.isNaN(ratio.low()) ? new Estimate(value, value, value) : ratio, limit),
            ratio,
            limit,
            Numbers.change(after.cost() / before.cost()) + ", " + basis(before, after))
        .with(Scores.count(before.score(), after.score()));
  }

  /** Empty where pairs add nothing: for bytes, which do not drift, and for a single pair. */
  private Optional<Finding> paired(List<Metric> before, List<Metric> after) {
    double[] ratios = metric.ratiosByFile();
    if (metric.isAllocation() || ratios.length < 2) {
      return Optional.empty();
    }
    Estimate ratio = TTest.paired(ratios, metrics);
    return Optional.of(
        new Finding(
                metric.figure(),
                metric.measure(),
                verdict(ratio, 0, /* hasOneValue= */ false),
                ratio,
                limit,
                change(ratio) + ", " + ratios.length + " paired rounds")
            .with(Scores.nanos(Sample.pooled(before).cost(), Sample.pooled(after).cost())));
  }

  /** With two forks a t interval is so wide that it would not rule out any noise. */
  private Optional<Finding> farApart(Finding undecided, List<Metric> before, List<Metric> after) {
    DoubleSummaryStatistics base = forkCosts(before);
    DoubleSummaryStatistics candidate = forkCosts(after);
    double gap = candidate.getMin() / base.getMax();
    if (Math.min(base.getCount(), candidate.getCount()) < 2
        || gap <= Math.max(BEYOND_NOISE, BEYOND_THE_LIMIT * limit)) {
      return Optional.empty();
    }
    Estimate ratio = Estimate.bare(undecided.estimate().value());
    String note =
        "%s; its best fork is %s times the baseline's worst, which is not noise"
            .formatted(change(ratio), Numbers.rounded(gap, 3));
    return Optional.of(
        new Finding(metric.figure(), metric.measure(), Verdict.REGRESSED, ratio, limit, note)
            .with(undecided.scores()));
  }

  private static DoubleSummaryStatistics forkCosts(List<Metric> rows) {
    return rows.stream()
        .flatMapToDouble(
            row ->
                row.forksOrScore().stream()
                    .mapToDouble(fork -> row.cost(StatUtils.mean(Doubles.toArray(fork)))))
        .summaryStatistics();
  }

  private Finding unpaired(List<Metric> before, List<Metric> after) {
    Sample base = Sample.pooled(before);
    Finding pooled = judge(base, Sample.pooled(after), "");
    if (pooled.verdict() != Verdict.INCONCLUSIVE || after.size() == 1) {
      return pooled;
    }
    // Repeated rows that disagree look like noise, though one may be a slowdown by itself.
    return after.stream()
        .map(Sample::of)
        .filter(row -> row.basis() == Sample.Basis.FORKS || row.basis() == Sample.Basis.SCORE_ERROR)
        .map(row -> judge(base, row, "the slowest of " + after.size() + " rows: "))
        .filter(finding -> finding.verdict().fails() || finding.isBeyondNoise())
        .max(Comparator.comparingDouble(finding -> finding.estimate().value()))
        .orElse(pooled);
  }

  private static boolean isKnown(List<Metric> rows) {
    return rows.stream().map(Sample::of).allMatch(Sample::isKnown);
  }

  private Finding judge(Sample base, Sample candidate, String which) {
    boolean same = base.equals(candidate);
    Estimate ratio = same ? Estimate.bare(1) : TTest.unpaired(base, candidate, metrics);
    Verdict verdict =
        verdict(
            ratio, candidate.cost() - base.cost(), Math.min(base.count(), candidate.count()) == 1);
    String note =
        same
            ? "the same figures on both sides; " + basis(base, candidate)
            : which + change(ratio) + ", " + evidence(ratio, base, candidate);
    boolean undecided = verdict == Verdict.INCONCLUSIVE;
    boolean beyondNoise = undecided && candidate.lowest() > BEYOND_NOISE * base.highest();
    if (beyondNoise) {
      note += "; every sample is over twice the baseline's, which is not noise";
    }
    // Too few samples say nothing of the noise, so they cannot put a slowdown down to it.
    beyondNoise |= undecided && ratio.value() > limit && Double.isNaN(ratio.low());
    return new Finding(
        metric.figure(),
        metric.measure(),
        verdict,
        ratio,
        limit,
        undecided ? note + "; " + forksThatWouldDo(base, candidate) : note,
        metric.isAllocation()
            ? Scores.bytes(base.score(), candidate.score())
            : Scores.nanos(base.cost(), candidate.cost()),
        beyondNoise,
        List.of());
  }

  /** A single value says nothing of the noise, so it may lie inside the limit by chance. */
  private Verdict verdict(Estimate ratio, double rise, boolean hasOneValue) {
    double value = ratio.value();
    if (metric.isAllocation() && Math.abs(rise) < AllocationJudge.STRAY_BYTES) {
      return Verdict.UNCHANGED;
    }
    if (!Double.isNaN(ratio.low())) {
      return Verdict.of(ratio, limit);
    }
    // Bytes are counted, so having no spread is exactness and not a lack of evidence.
    return metric.isAllocation()
        ? Verdict.of(new Estimate(value, value, value), limit)
        : !hasOneValue && 1 / limit <= value && value <= limit
            ? Verdict.UNCHANGED
            : Verdict.INCONCLUSIVE;
  }

  private String change(Estimate ratio) {
    boolean isThroughput =
        metric.in(metric.pairing().base()).get(0).kind() == Metric.Kind.THROUGHPUT;
    return Numbers.change(ratio.value())
        + (isThroughput ? " (throughput " + Numbers.change(1 / ratio.value()) + ")" : "");
  }

  private String evidence(Estimate ratio, Sample base, Sample candidate) {
    return !Double.isNaN(ratio.low())
        ? basis(base, candidate)
        : metric.isAllocation() ? "counted" : "no spread to judge by";
  }

  private static String basis(Sample base, Sample candidate) {
    return switch (Collections.max(List.of(base.basis(), candidate.basis()))) {
      case FORKS -> base.count() + " against " + candidate.count() + " forks";
      case ITERATIONS -> "one fork, so judged on iterations, which understate noise";
      case SCORE_ERROR -> "no raw data, so judged on JMH's error, which understates noise";
      case ONE_VALUE -> "no spread to judge by";
    };
  }

  /** If the means and the spread between forks stayed as they are. */
  private String forksThatWouldDo(Sample base, Sample candidate) {
    if (base.basis() != Sample.Basis.FORKS
        || candidate.basis() != Sample.Basis.FORKS
        || base.relativeError() + candidate.relativeError() == 0) {
      return "run 3 forks or more on each side";
    }
    return IntStream.rangeClosed(Math.min(base.count(), candidate.count()) + 1, MOST_FORKS)
        .filter(
            forks ->
                Verdict.of(
                        TTest.unpaired(
                            base.withAtLeast(forks), candidate.withAtLeast(forks), metrics),
                        limit)
                    != Verdict.INCONCLUSIVE)
        .mapToObj(forks -> "about " + forks + " forks on each side would decide it")
        .findFirst()
        .orElse("too near the limit for even " + MOST_FORKS + " forks to decide");
  }
}
