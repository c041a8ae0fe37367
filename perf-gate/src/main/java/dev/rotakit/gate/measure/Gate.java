package dev.rotakit.gate.measure;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Looks;
import dev.rotakit.gate.plan.GatePlan;
import dev.rotakit.gate.plan.Match;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Gives every match its first look, then further forks to the undecided while time remains. */
public record Gate(ForkSettings settings, Optional<Duration> timeLimit, PrintWriter out) {
  /** Enough for the last look, which a slowdown in only some JVMs may need. */
  private static final Duration SHORTEST_LIMIT = Duration.ofMinutes(8);

  /** A slow or busy machine gets more time, since its first look takes longer. */
  private static final int LIMIT_IN_FIRST_LOOKS = 2;

  /** The plan is a part of the whole, whose size sets the risk that each cell may take. */
  public Measured run(GatePlan plan, GatePlan whole) {
    Progress progress = new Progress(out, plan.matches().size());
    Engine engine = new Engine(settings);
    Looks looks = new Looks(whole.timed(), whole.groups().size());
    List<Group> groups = new ArrayList<>();
    for (List<Match> matches : plan.groups()) {
      progress.at(0, "checking results and counting moves");
      groups.add(new Group(matches, engine, looks));
    }
    int fork = 0;
    Duration limit = Duration.ofDays(1);
    while (takeTurns(groups, progress.elapsed().compareTo(limit) < 0)) {
      if (++fork == Looks.FIRST) {
        Duration scaled = progress.elapsed().multipliedBy(LIMIT_IN_FIRST_LOOKS);
        limit = timeLimit.orElse(Collections.max(List.of(SHORTEST_LIMIT, scaled)));
      }
      progress.at(
          plan.matches().size() - groups.stream().mapToLong(Group::undecided).sum(),
          "fork " + fork + (fork < Looks.FIRST ? " of at least " + Looks.FIRST : ""));
    }
    List<Finding> findings = new ArrayList<>(Finding.about(engine.measurements().failures()));
    groups.forEach(group -> findings.addAll(group.findings()));
    plan.untimed().forEach((algorithm, why) -> findings.add(Finding.untimed(algorithm, why)));
    return new Measured(engine.measurements(), findings);
  }

  /** One fork for each group that wants one, so that a busy spell does not fall on one alone. */
  private static boolean takeTurns(List<Group> groups, boolean inTime) {
    boolean ran = false;
    for (Group group : groups) {
      List<Match> next = inTime ? group.next() : group.nextIfShortOfTime();
      if (!next.isEmpty()) {
        group.addFork(next);
        ran = true;
      }
    }
    return ran;
  }
}
