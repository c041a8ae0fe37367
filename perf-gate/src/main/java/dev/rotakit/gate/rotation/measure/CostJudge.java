package dev.rotakit.gate.rotation.measure;

import static dev.rotakit.gate.statistics.SignTest.percentile;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.PairedFork;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.ForkTiming;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.driver.ExactCosts;
import dev.rotakit.gate.rotation.plan.GatedCell;
import dev.rotakit.gate.statistics.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds the moves and the allocation of a cell to its baseline or its budget. */
public final class CostJudge {
  /** Two small objects, which escape analysis removes in one JVM and not in the next. */
  static final int ESCAPING_BYTES = 56;

  private static final Measure MOVES = Measure.amount("moves per element");
  public static final Measure ALLOCATION = Measure.amount("bytes allocated");

  private CostJudge() {}

  /** Needs at least one fork. */
  static List<Finding> judge(
      GatedCell gated, ExactCosts candidate, ExactCosts control, List<PairedFork> forks) {
    String caveat = candidate.hasRawPath() ? "portable path only" : "";
    double moves = candidate.movesPerElement();
    if (gated.isAgainstBaseline()) {
      // What Rotator.preferred() chooses has no name to be counted by.
      return Double.isNaN(moves)
          ? List.of(allocation(gated, forks))
          : List.of(
              moves(gated, moves, control.movesPerElement(), caveat), allocation(gated, forks));
    }
    List<Finding> findings = new ArrayList<>();
    gated
        .limits()
        .movesPerElement()
        .ifPresent(limit -> findings.add(budget(gated, MOVES, moves, limit, caveat)));
    double allocated = percentile(forks, fork -> usualAllocation(fork.candidate()), 100);
    gated
        .limits()
        .allocatedBytes()
        .ifPresent(
            limit -> findings.add(budget(gated, ALLOCATION, Math.rint(allocated), limit, "")));
    return findings;
  }

  private static Finding moves(GatedCell gated, double now, double before, String caveat) {
    Verdict verdict = change(gated, now - before, 0);
    String rise = Numbers.brief((now - before) * gated.cell().length()) + " more per rotation";
    return new Finding(
            gated.name(),
            MOVES,
            verdict,
            Estimate.bare(now),
            before,
            note(gated, verdict, now > before ? rise : "", caveat))
        .with(Scores.count(before, now));
  }

  /** A change must show in three forks of four, since linking a class allocates too. */
  private static Finding allocation(GatedCell gated, List<PairedFork> forks) {
    ToDoubleFunction<PairedFork> extra =
        fork -> meanAllocation(fork.candidate()) - meanAllocation(fork.control());
    double rise = percentile(forks, extra, 25);
    double sure = rise > 0 ? rise : Math.min(0, percentile(forks, extra, 75));
    Verdict verdict = change(gated, sure, ESCAPING_BYTES);
    double now = Math.rint(percentile(forks, f -> meanAllocation(f.candidate()), 50));
    double before = Math.rint(percentile(forks, f -> meanAllocation(f.control()), 50));
    return new Finding(
            gated.name(),
            ALLOCATION,
            verdict,
            Estimate.bare(now),
            before + ESCAPING_BYTES,
            note(
                gated,
                verdict,
                rise > ESCAPING_BYTES ? Numbers.brief(rise) + " more per rotation" : "",
                ""))
        .with(Scores.bytes(before, now));
  }

  static Verdict change(GatedCell gated, double rise, double allowance) {
    if (rise > allowance) {
      return gated.acceptsCosts() ? Verdict.ACCEPTED : Verdict.REGRESSED;
    }
    return rise < -allowance ? Verdict.IMPROVED : Verdict.UNCHANGED;
  }

  static String note(GatedCell gated, Verdict verdict, String what, String caveat) {
    String advice = "if intended, pass --accept-moves " + Cell.baseName(gated.cell().algorithm());
    return Stream.of(what, verdict == Verdict.REGRESSED ? advice : "", caveat)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private static Finding budget(
      GatedCell gated, Measure measure, double value, double limit, String note) {
    return new Finding(
        gated.name(),
        measure,
        value <= limit ? Verdict.WITHIN_BUDGET : Verdict.REGRESSED,
        Estimate.bare(value),
        limit,
        note);
  }

  private static double usualAllocation(ForkTiming timing) {
    return percentile(timing.allocated(), Double::doubleValue, 50);
  }

  private static double meanAllocation(ForkTiming timing) {
    return timing.allocated().stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }
}
