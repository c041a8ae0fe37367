package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.plan.Match;
import dev.rotakit.gate.results.Census.Probe;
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
  private record Pair(Probe now, Probe before) {}

  private record Measure(
      String name, ToDoubleFunction<Probe> figure, ToDoubleFunction<Probe> allowance) {
    /** Zero if either side was cut short, or both ran out of memory. */
    double rise(Pair pair) {
      double rise = figure.applyAsDouble(pair.now) - figure.applyAsDouble(pair.before);
      return Math.abs(rise) > allowance.applyAsDouble(pair.now) ? rise : 0;
    }
  }

  /** Probes are too few to be compiled, so each step may allocate what the JIT would remove. */
  private static final List<Measure> MEASURES =
      List.of(
          new Measure("moves on hard splits", Probe::moves, probe -> 0),
          new Measure("scratch bytes", probe -> (double) probe.scratchBytes(), probe -> 0),
          new Measure(
              "bytes allocated on hard splits",
              Probe::allocatedBytes,
              probe -> 4096.0 + CostJudge.ESCAPING_BYTES * (double) probe.steps()));

  private ProbeJudge() {}

  /** The match is any of the algorithm's, and both lists have the same inputs in the same order. */
  public static List<Finding> judge(Match match, List<Probe> candidate, List<Probe> baseline) {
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
                        name(match, probe),
                        MEASURES.get(0).name,
                        Verdict.UNMEASURED,
                        "it threw " + probe.failure())));
    for (Measure measure : MEASURES) {
      worst(match, measure, pairs).ifPresent(findings::add);
    }
    return findings;
  }

  /** The greatest rise or, if there is none, the greatest figure. */
  private static Optional<Finding> worst(Match match, Measure measure, List<Pair> pairs) {
    long risen = pairs.stream().filter(pair -> measure.rise(pair) > 0).count();
    return pairs.stream()
        .filter(pair -> !Double.isNaN(measure.figure.applyAsDouble(pair.now)))
        .max(
            Comparator.<Pair>comparingDouble(pair -> Math.max(0, measure.rise(pair)))
                .thenComparingDouble(pair -> measure.figure.applyAsDouble(pair.now)))
        .map(
            pair -> {
              Verdict verdict = CostJudge.change(match, measure.rise(pair), 0);
              double now = measure.figure.applyAsDouble(pair.now);
              String what =
                  risen == 0
                      ? "no rise on " + pairs.size() + " inputs"
                      : "a rise on %s of %s inputs, the most here, by %s"
                          .formatted(risen, pairs.size(), Numbers.brief(measure.rise(pair)));
              return new Finding(
                      name(match, pair.now),
                      measure.name,
                      verdict,
                      Estimate.bare(now),
                      measure.figure.applyAsDouble(pair.before)
                          + measure.allowance.applyAsDouble(pair.now),
                      CostJudge.note(
                          match, verdict, what, Double.isInfinite(now) ? "memory ran out" : ""))
                  .with(Figures.count(measure.figure.applyAsDouble(pair.before), now));
            });
  }

  private static String name(Match match, Probe probe) {
    return "%s %s-byte n=%s k=%s"
        .formatted(match.cell().algorithm(), probe.elementBytes(), probe.length(), probe.shift());
  }
}
