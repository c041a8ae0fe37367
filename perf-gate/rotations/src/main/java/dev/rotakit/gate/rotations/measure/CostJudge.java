package dev.rotakit.gate.rotations.measure;

import static dev.rotakit.gate.statistics.SignTest.percentile;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.AllocationJudge;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.PairedSample;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.driver.ExactCosts;
import dev.rotakit.gate.rotations.plan.GatedCell;
import dev.rotakit.gate.statistics.Estimate;
import dev.rotakit.gate.statistics.SequentialTest;
import java.util.ArrayList;
import java.util.List;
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
      GatedCell gated,
      ExactCosts candidate,
      ExactCosts control,
      List<PairedSample> forks,
      SequentialTest test,
      boolean hasFailed) {
    String caveat = candidate.hasRawPath() ? "portable path only" : "";
    double moves = candidate.movesPerElement();
    if (gated.isAgainstBaseline()) {
      Finding allocation = allocation(gated, allocationJudge(forks, test), hasFailed);
      // What Rotator.preferred() chooses has no name to be counted by.
      return Double.isNaN(moves)
          ? List.of(allocation)
          : List.of(moves(gated, moves, control.movesPerElement(), caveat), allocation);
    }
    List<Finding> findings = new ArrayList<>();
    gated
        .limits()
        .movesPerElement()
        .ifPresent(limit -> findings.add(budget(gated, MOVES, moves, limit, caveat)));
    double allocated = percentile(forks, fork -> fork.candidate().bytesPerOperation(), 100);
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
            gated.cell(),
            MOVES,
            verdict,
            Estimate.bare(now),
            before,
            note(gated, verdict, now > before ? rise : "", caveat))
        .with(Scores.count(before, now));
  }

  /** No rise is tolerated, beyond what escapes. */
  static AllocationJudge allocationJudge(List<PairedSample> forks, SequentialTest test) {
    return new AllocationJudge(forks, 1, ESCAPING_BYTES, test);
  }

  private static Finding allocation(GatedCell gated, AllocationJudge judge, boolean hasFailed) {
    Verdict measured = judge.verdict();
    boolean rose = measured == Verdict.REGRESSED || measured == Verdict.INCONCLUSIVE;
    Verdict verdict = rose && gated.acceptsCosts() ? Verdict.ACCEPTED : measured;
    Scores bytes = judge.scores();
    String rise = Unit.BYTES.format(bytes.after() - bytes.before()) + " more per rotation";
    return new Finding(
            gated.cell(),
            ALLOCATION,
            verdict,
            Estimate.bare(bytes.after()),
            bytes.before() + ESCAPING_BYTES,
            note(gated, verdict, rose ? rise : "", ""))
        .with(bytes)
        .adding(verdict == Verdict.INCONCLUSIVE ? judge.evidence(hasFailed) : "");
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
        gated.cell(),
        measure,
        value <= limit ? Verdict.WITHIN_BUDGET : Verdict.REGRESSED,
        Estimate.bare(value),
        limit,
        note);
  }
}
