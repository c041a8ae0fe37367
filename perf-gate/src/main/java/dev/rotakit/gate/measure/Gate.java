package dev.rotakit.gate.measure;

import dev.rotakit.gate.judge.Intervals;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.plan.Match;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;

/**
 * Gives every match its first look, then spends further forks on the undecided ones while time
 * remains.
 *
 * @param family the number of timed matches in the whole plan, over all shards
 * @param handicap a slowdown to inject into each candidate; 0 except in calibration
 */
public record Gate(Forks forks, Duration timeLimit, int family, double handicap, PrintWriter out) {
  public Measurements run(List<Match> matches) {
    List<Pairing> pairings = matches.stream().map(Pairing::new).toList();
    Progress progress = new Progress(out);
    int firstLook = Intervals.LOOKS.get(0);
    // Matches take turns, so that a busy spell does not fall on all the forks of one.
    for (int fork = 0; fork < firstLook; fork++) {
      pairings.stream()
          .filter(this::isOpen)
          .forEach(pairing -> addFork(pairing, pairings, progress));
    }
    for (int look : Intervals.LOOKS) {
      for (Pairing pairing : pairings) {
        boolean fits =
            progress
                    .elapsed()
                    .plus(progress.timeFor((long) look - pairing.forks()))
                    .compareTo(timeLimit)
                <= 0;
        while (fits && pairing.forks() < look && isOpen(pairing)) {
          addFork(pairing, pairings, progress);
        }
      }
    }
    return new Measurements(
        pairings.stream().flatMap(pairing -> pairing.timings().stream()).toList(),
        pairings.stream().flatMap(pairing -> pairing.findings(family).stream()).toList());
  }

  private boolean isOpen(Pairing pairing) {
    return !pairing.failed()
        && (pairing.forks() == 0
            || pairing.findings(family).stream()
                .anyMatch(f -> f.verdict() == Verdict.INCONCLUSIVE));
  }

  private void addFork(Pairing pairing, List<Pairing> all, Progress progress) {
    pairing.addFork(forks, handicap);
    List<Pairing> open = all.stream().filter(this::isOpen).toList();
    long forksLeft = open.stream().mapToLong(Gate::forksToNextLook).sum();
    progress.forkEnded(
        pairing.match.cell(), (long) all.size() - open.size(), all.size(), forksLeft);
  }

  private static long forksToNextLook(Pairing pairing) {
    if (pairing.match.limits().ratio().isEmpty()) {
      return 1;
    }
    return Intervals.LOOKS.stream()
        .mapToLong(look -> (long) look - pairing.forks())
        .filter(gap -> gap > 0)
        .findFirst()
        .orElse(0);
  }
}
