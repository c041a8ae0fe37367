package dev.rotakit.gate.measure;

import dev.rotakit.gate.fork.Job;
import dev.rotakit.gate.judge.CostJudge;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Looks;
import dev.rotakit.gate.judge.PairedFork;
import dev.rotakit.gate.judge.ProbeJudge;
import dev.rotakit.gate.judge.StallJudge;
import dev.rotakit.gate.judge.TimeJudge;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.plan.Bout;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Match;
import dev.rotakit.gate.plan.Side;
import dev.rotakit.gate.results.Census;
import dev.rotakit.gate.results.Lap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Matches that share their forks, what those have shown, and which matches need another. */
final class Group {
  /** Forks differ far more than the rounds of one, so time is better spent on more forks. */
  private static final Job.Effort EFFORT = new Job.Effort(8_000_000, 2);

  /** One regression decides the run, so a short fork of the likeliest gets there soonest. */
  private static final int MOST_FOLLOWED = 16;

  private final Engine engine;
  private final Looks looks;
  private final Map<Side, Census> censuses;
  private final Map<Match, List<PairedFork>> samples = new LinkedHashMap<>();
  private final List<Map<Cell, PairedFork>> wholeForks = new ArrayList<>();
  private int forks;

  /** Inspects the matches, which takes a fork. */
  Group(List<Match> matches, Engine engine, Looks looks) {
    this.engine = engine;
    this.looks = looks;
    this.censuses = engine.inspect(Questions.about(matches));
    matches.forEach(match -> samples.put(match, new ArrayList<>()));
  }

  /** The matches of the next fork; none when all is decided, or a slowdown is certain. */
  List<Match> next() {
    List<Match> alive = alive();
    if (alive.stream().anyMatch(m -> m.isAgainstBaseline() && verdict(m) == Verdict.REGRESSED)) {
      return List.of();
    }
    Verdict onStalls = stalls().map(Finding::verdict).orElse(Verdict.UNCHANGED);
    if (onStalls == Verdict.REGRESSED) {
      return List.of();
    }
    if (onStalls == Verdict.INCONCLUSIVE && wholeForks.size() < Looks.LAST) {
      return alive;
    }
    return alive.stream()
        .filter(
            match -> verdict(match) == Verdict.INCONCLUSIVE && forksOf(match).size() < Looks.LAST)
        .sorted(Comparator.comparingDouble(match -> -suspicion(match)))
        .limit(forks < Looks.FIRST ? alive.size() : MOST_FOLLOWED)
        .toList();
  }

  /** Those of {@link #next} that were past their limit in every fork, and only await certainty. */
  List<Match> nextIfShortOfTime() {
    return next().stream()
        .filter(match -> suspicion(match) == 1 && forksOf(match).size() < Looks.LAST)
        .toList();
  }

  void addFork(List<Match> matches) {
    boolean whole = matches.size() == alive().size() && wholeForks.size() == forks;
    Map<Bout, Map<Side, Lap>> laps =
        engine.time(matches.stream().map(Match::bout).toList(), EFFORT, forks++);
    Map<Cell, PairedFork> fork = new LinkedHashMap<>();
    for (Match match : matches) {
      Map<Side, Lap> bySide = laps.getOrDefault(match.bout(), Map.of());
      Lap candidate = bySide.get(match.candidate());
      Lap opponent = bySide.get(match.opponent());
      if (candidate != null && opponent != null) {
        PairedFork sample = new PairedFork(candidate, opponent);
        forksOf(match).add(sample);
        fork.put(match.cell(), sample);
      }
    }
    if (whole && !fork.isEmpty()) {
      wholeForks.add(fork);
    }
  }

  long undecided() {
    return alive().stream().filter(match -> verdict(match) == Verdict.INCONCLUSIVE).count();
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    List<Match> alive = alive();
    for (Match match : alive) {
      if (match.isTimed()) {
        findings.add(TimeJudge.judge(match, forksOf(match), looks));
      }
      findings.addAll(
          CostJudge.judge(
              match, census(match.candidate()), census(match.opponent()), forksOf(match)));
    }
    stalls().ifPresent(findings::add);
    if (!alive.isEmpty() && alive.get(0).isAgainstBaseline()) {
      findings.addAll(
          ProbeJudge.judge(
              alive.get(0), probes(alive, Match::candidate), probes(alive, Match::opponent)));
    }
    return findings;
  }

  private List<Census.Probe> probes(List<Match> matches, Function<Match, Side> side) {
    return matches.stream().map(side).flatMap(s -> census(s).probes().stream()).toList();
  }

  private Optional<Finding> stalls() {
    return alive().stream()
        .findFirst()
        .filter(Match::isAgainstBaseline)
        .map(match -> StallJudge.judge(match, wholeForks, looks));
  }

  /** Of the time. A match without a limit on that needs one fork, for its allocation. */
  private Verdict verdict(Match match) {
    if (match.isTimed()) {
      return TimeJudge.judge(match, forksOf(match), looks).verdict();
    }
    return forksOf(match).isEmpty() ? Verdict.INCONCLUSIVE : Verdict.WITHIN_BUDGET;
  }

  private double suspicion(Match match) {
    return match.isTimed() ? TimeJudge.suspicion(match, forksOf(match)) : 0;
  }

  private List<Match> alive() {
    return samples.keySet().stream()
        .filter(match -> engine.isAlive(match.candidate()) && engine.isAlive(match.opponent()))
        .toList();
  }

  private Census census(Side side) {
    return Objects.requireNonNull(censuses.get(side));
  }

  private List<PairedFork> forksOf(Match match) {
    return samples.getOrDefault(match, List.of());
  }
}
