package dev.rotakit.gate.rotations.tune;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Verifies the plugins, screens everyone, and puts the best of each class on trial. */
public final class Tuner {
  /** If the best fails its trial, the next may pass. */
  private static final int MOST_TRIALS = 3;

  /** A trial takes a few minutes at most, so that the default run ends in about ten. */
  private static final Duration LAST_START = Duration.ofMinutes(7);

  /**
   * Each further algorithm on a type can cost every call some nanoseconds. So shorter arrays come
   * last, and are tried beside the winners alone.
   */
  private static final long LONG_BYTES = 64 * 1024;

  private final TunePlan plan;
  private final CandidateTimer timer;
  private final Candidates candidates;
  private final Map<SizeClass, Winner> choices = new LinkedHashMap<>();
  private int settled;

  public Tuner(TunePlan plan, CandidateTimer timer, Consumer<String> warn) {
    this.plan = plan;
    this.timer = timer;
    this.candidates = new Candidates(plan, timer, warn);
    plan.classes().forEach(sizes -> choices.put(sizes, Winner.ofDefault(sizes)));
  }

  public List<CellResult> run() {
    // Built-ins are verified only if they win. A plugin's author wants to know at once.
    plan.plugins().stream().sorted().forEach(plugin -> candidates.conforms(plugin, this::tell));
    new Screening(plan, timer, candidates, this::tell).run();
    settle(plan.classes().stream().filter(sizes -> sizes.input().bytes() >= LONG_BYTES).toList());
    settle(plan.classes().stream().filter(sizes -> sizes.input().bytes() < LONG_BYTES).toList());
    tell("tuned");
    return choices.values().stream()
        .map(c -> new CellResult(c, candidates.losers(c.sizes().input().with(c.algorithm()))))
        .toList();
  }

  private void settle(List<SizeClass> classes) {
    int before = settled;
    List<SizeClass> open = classes;
    for (int trial = 0; trial < MOST_TRIALS && !open.isEmpty(); trial++) {
      List<Winner> picks = trial == 0 || hasTime() ? picks(open) : List.of();
      settled = before + classes.size() - picks.size();
      tryOut(picks);
      open = picks.stream().map(Winner::sizes).filter(this::isUntuned).toList();
    }
    settled = before + classes.size();
  }

  private boolean hasTime() {
    return timer.elapsed().compareTo(LAST_START) < 0;
  }

  private boolean isUntuned(SizeClass sizes) {
    return Winner.ofDefault(sizes).equals(choices.get(sizes));
  }

  private List<Winner> picks(List<SizeClass> open) {
    return open.stream()
        .flatMap(
            sizes ->
                candidates
                    .nextOnTrial(sizes.input())
                    .map(name -> Winner.onTrial(sizes, name))
                    .stream())
        .toList();
  }

  private void tryOut(List<Winner> picks) {
    Map<SizeClass, Winner> draft = new LinkedHashMap<>(choices);
    picks.forEach(pick -> draft.put(pick.sizes(), pick));
    String profile = ProfileWriter.format(Map.of(), List.copyOf(draft.values()));
    for (Winner winner : new Trial(timer, candidates, profile, this::tell).run(picks)) {
      if (candidates.conforms(winner.algorithm(), this::tell)) {
        choices.put(winner.sizes(), winner);
      }
    }
  }

  private void tell(String doing) {
    timer.tell(settled, doing);
  }
}
