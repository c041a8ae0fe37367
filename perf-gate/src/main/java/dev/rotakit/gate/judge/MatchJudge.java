package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Match;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds the forks of a match to its limits. */
public final class MatchJudge {
  private MatchJudge() {}

  /** Needs at least one fork. The family is the number of timed matches that can fail the run. */
  public static List<Finding> judge(Match match, List<PairedFork> forks, int family) {
    String name = match.cell().toString();
    PairedFork first = forks.get(0);
    String caveat = first.hasRawPath() ? "portable path only" : "";
    List<Finding> findings = new ArrayList<>();
    match.limits().ratio().ifPresent(limit -> findings.add(time(match, forks, limit, family)));
    if (match.isAgainstBaseline()) {
      findings.add(movesAgainstBaseline(match, first, caveat));
    }
    match
        .limits()
        .movesPerElement()
        .ifPresent(
            limit ->
                findings.add(
                    exact(name, "moves per element", first.candidateMoves(), limit, caveat)));
    double allocated = forks.stream().mapToDouble(PairedFork::allocation).max().orElseThrow();
    match
        .limits()
        .allocatedBytes()
        .ifPresent(
            limit -> findings.add(exact(name, "bytes allocated", Math.rint(allocated), limit, "")));
    return findings;
  }

  private static Finding time(Match match, List<PairedFork> forks, double limit, int family) {
    Estimate ratio = Intervals.paired(forks.stream().map(PairedFork::ratio).toList(), family);
    String name = match.cell().toString();
    String count = forks.size() + " forks";
    return match.isAgainstBaseline()
        ? new Finding(
            name,
            "time / baseline",
            ratio.asChange(limit),
            ratio,
            limit,
            Numbers.change(ratio.value()) + ", " + count)
        : new Finding(
            name,
            "time / " + match.opponent().algorithm(),
            ratio.asSpending(limit),
            ratio,
            limit,
            count);
  }

  private static Finding movesAgainstBaseline(Match match, PairedFork fork, String caveat) {
    double now = fork.candidateMoves();
    double before = fork.opponentMoves();
    Verdict ifRisen =
        match.kind() == Match.Kind.BASELINE_ACCEPTING_MOVES ? Verdict.ACCEPTED : Verdict.REGRESSED;
    Verdict verdict = now > before ? ifRisen : now < before ? Verdict.IMPROVED : Verdict.UNCHANGED;
    String note =
        Stream.of(
                now > before
                    ? Numbers.brief((now - before) * match.cell().length()) + " more per rotation"
                    : "",
                verdict == Verdict.REGRESSED
                    ? "if intended, pass --accept-moves " + Cell.baseName(match.cell().algorithm())
                    : "",
                caveat)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return new Finding(
        match.cell().toString(), "moves per element", verdict, Estimate.bare(now), before, note);
  }

  private static Finding exact(
      String name, String metric, double value, double limit, String note) {
    return new Finding(
        name,
        metric,
        value <= limit ? Verdict.WITHIN_BUDGET : Verdict.REGRESSED,
        Estimate.bare(value),
        limit,
        note);
  }
}
