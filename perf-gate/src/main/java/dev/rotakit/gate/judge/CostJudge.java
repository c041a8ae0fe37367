package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Match;
import dev.rotakit.gate.results.Census;
import dev.rotakit.gate.results.Lap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** Holds the moves and the allocation of a match to its baseline or its budget. */
public final class CostJudge {
  /** Two small objects, which escape analysis removes in one JVM and not in the next. */
  static final int ESCAPING_BYTES = 56;

  private static final String MOVES = "moves per element";
  private static final String ALLOCATION = "bytes allocated";

  private CostJudge() {}

  /** Needs at least one fork. */
  public static List<Finding> judge(
      Match match, Census candidate, Census opponent, List<PairedFork> forks) {
    String caveat = candidate.hasRawPath() ? "portable path only" : "";
    double moves = candidate.movesPerElement();
    if (match.isAgainstBaseline()) {
      return List.of(
          moves(match, moves, opponent.movesPerElement(), caveat), allocation(match, forks));
    }
    List<Finding> findings = new ArrayList<>();
    match
        .limits()
        .movesPerElement()
        .ifPresent(limit -> findings.add(budget(match, MOVES, moves, limit, caveat)));
    double allocated = percentile(forks, fork -> usualAllocation(fork.candidate()), 100);
    match
        .limits()
        .allocatedBytes()
        .ifPresent(
            limit -> findings.add(budget(match, ALLOCATION, Math.rint(allocated), limit, "")));
    return findings;
  }

  private static Finding moves(Match match, double now, double before, String caveat) {
    Verdict verdict = change(match, now - before, 0);
    String rise = Numbers.brief((now - before) * match.cell().length()) + " more per rotation";
    return new Finding(
            match.cell().toString(),
            MOVES,
            verdict,
            Estimate.bare(now),
            before,
            note(match, verdict, now > before ? rise : "", caveat))
        .with(Figures.count(before, now));
  }

  /** A change must show in three forks of four, since linking a class allocates too. */
  private static Finding allocation(Match match, List<PairedFork> forks) {
    ToDoubleFunction<PairedFork> extra =
        fork -> meanAllocation(fork.candidate()) - meanAllocation(fork.opponent());
    double rise = percentile(forks, extra, 25);
    double sure = rise > 0 ? rise : Math.min(0, percentile(forks, extra, 75));
    Verdict verdict = change(match, sure, ESCAPING_BYTES);
    double now = Math.rint(percentile(forks, f -> meanAllocation(f.candidate()), 50));
    double before = Math.rint(percentile(forks, f -> meanAllocation(f.opponent()), 50));
    return new Finding(
            match.cell().toString(),
            ALLOCATION,
            verdict,
            Estimate.bare(now),
            before + ESCAPING_BYTES,
            note(
                match,
                verdict,
                rise > ESCAPING_BYTES ? Numbers.brief(rise) + " more per rotation" : "",
                ""))
        .with(Figures.bytes(before, now));
  }

  static Verdict change(Match match, double rise, double allowance) {
    if (rise > allowance) {
      return match.acceptsCosts() ? Verdict.ACCEPTED : Verdict.REGRESSED;
    }
    return rise < -allowance ? Verdict.IMPROVED : Verdict.UNCHANGED;
  }

  static String note(Match match, Verdict verdict, String what, String caveat) {
    String advice = "if intended, pass --accept-moves " + Cell.baseName(match.cell().algorithm());
    return Stream.of(what, verdict == Verdict.REGRESSED ? advice : "", caveat)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private static Finding budget(
      Match match, String metric, double value, double limit, String note) {
    return new Finding(
        match.cell().toString(),
        metric,
        value <= limit ? Verdict.WITHIN_BUDGET : Verdict.REGRESSED,
        Estimate.bare(value),
        limit,
        note);
  }

  private static double usualAllocation(Lap lap) {
    return percentile(lap.allocated(), Double::doubleValue, 50);
  }

  private static double meanAllocation(Lap lap) {
    return lap.allocated().stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }

  static <T> double percentile(List<T> samples, ToDoubleFunction<T> figure, int rank) {
    return StatUtils.percentile(samples.stream().mapToDouble(figure).toArray(), rank);
  }
}
