package dev.rotakit.gate.rotations.measure;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.rotations.driver.ExactCosts.Probe;
import dev.rotakit.gate.rotations.plan.GatedCell;
import dev.rotakit.gate.statistics.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Holds an algorithm's exact costs to its baseline's, on the hard splits and at untimed lengths.
 */
public final class ProbeJudge {
  public static final Measure MOVES = Measure.amount("moves on hard splits");
  public static final Measure SCRATCH = Measure.amount("scratch bytes");

  private record Pair(Probe now, Probe before) {}

  private record Cost(
      Measure measure, ToDoubleFunction<Probe> figure, ToDoubleFunction<Probe> allowance) {
    /** Zero if either side was cut short, or both ran out of memory. */
    double rise(Pair pair) {
      double rise = figure.applyAsDouble(pair.now) - figure.applyAsDouble(pair.before);
      return Math.abs(rise) > allowance.applyAsDouble(pair.now) ? rise : 0;
    }
  }

  /** Probes are too few to be compiled, so each step may allocate what the JIT would remove. */
  private static final List<Cost> COSTS =
      List.of(
          new Cost(MOVES, Probe::moves, probe -> 0),
          new Cost(SCRATCH, probe -> (double) probe.scratchBytes(), probe -> 0),
          new Cost(
              Measure.amount("bytes allocated on hard splits"),
              Probe::allocatedBytes,
              probe -> 4096.0 + CostJudge.ESCAPING_BYTES * (double) probe.steps()));

  private ProbeJudge() {}

  /** The cell is any of the algorithm's, and both lists have the same inputs in the same order. */
  static List<Finding> judge(GatedCell gated, List<Probe> candidate, List<Probe> baseline) {
    List<Pair> pairs =
        IntStream.range(0, candidate.size())
            .mapToObj(i -> new Pair(candidate.get(i), baseline.get(i)))
            .filter(pair -> pair.before.failure().isEmpty())
            .toList();
    List<Finding> findings = new ArrayList<>();
    pairs.stream()
        .map(Pair::now)
        .filter(probe -> !probe.failure().isEmpty())
        .findFirst()
        .ifPresent(
            probe ->
                findings.add(
                    Finding.note(
                        input(gated, probe),
                        MOVES,
                        Verdict.UNMEASURED,
                        "it threw " + probe.failure())));
    for (Cost cost : COSTS) {
      worst(gated, cost, pairs).ifPresent(findings::add);
    }
    return findings;
  }

  /** The greatest rise or, if there is none, the greatest figure. */
  private static Optional<Finding> worst(GatedCell gated, Cost cost, List<Pair> pairs) {
    long risen = pairs.stream().filter(pair -> cost.rise(pair) > 0).count();
    return pairs.stream()
        .filter(pair -> !Double.isNaN(cost.figure.applyAsDouble(pair.now)))
        .max(
            Comparator.<Pair>comparingDouble(pair -> Math.max(0, cost.rise(pair)))
                .thenComparingDouble(pair -> cost.figure.applyAsDouble(pair.now)))
        .map(
            pair -> {
              Verdict verdict = CostJudge.change(gated, cost.rise(pair), 0);
              double now = cost.figure.applyAsDouble(pair.now);
              String what =
                  risen == 0
                      ? "no rise on " + pairs.size() + " inputs"
                      : "a rise on %s of %s inputs, the most here, by %s"
                          .formatted(risen, pairs.size(), Numbers.brief(cost.rise(pair)));
              return new Finding(
                      input(gated, pair.now),
                      cost.measure,
                      verdict,
                      Estimate.bare(now),
                      cost.figure.applyAsDouble(pair.before)
                          + cost.allowance.applyAsDouble(pair.now),
                      CostJudge.note(
                          gated, verdict, what, Double.isInfinite(now) ? "memory ran out" : ""))
                  .with(Scores.count(cost.figure.applyAsDouble(pair.before), now));
            });
  }

  private static Subject input(GatedCell gated, Probe probe) {
    return new Subject.Other(
        "%s %s-byte n=%s k=%s"
            .formatted(
                gated.cell().algorithm(), probe.elementBytes(), probe.length(), probe.shift()));
  }
}
