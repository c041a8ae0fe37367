package dev.rotakit.gate.tune;

import java.time.Duration;
import java.util.ArrayList;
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

  private final TunePlan plan;
  private final Lab lab;
  private final Field field;
  private final Map<SizeClass, Choice> choices = new LinkedHashMap<>();
  private List<SizeClass> open;

  public Tuner(TunePlan plan, Lab lab, Consumer<String> warn) {
    this.plan = plan;
    this.lab = lab;
    this.field = new Field(plan, lab, warn);
    this.open = plan.classes();
    open.forEach(sizes -> choices.put(sizes, Choice.ofDefault(sizes)));
  }

  public List<Outcome> run() {
    // Built-ins are verified only if they win. A plugin's author wants to know at once.
    plan.plugins().stream().sorted().forEach(plugin -> field.conforms(plugin, this::tell));
    new Screening(plan, lab, field, this::tell).run();
    int trials = 0;
    do {
      tryTheBest();
    } while (!open.isEmpty() && ++trials < MOST_TRIALS && lab.elapsed().compareTo(LAST_START) < 0);
    open = List.of();
    tell("tuned");
    return choices.values().stream()
        .map(c -> new Outcome(c, field.losers(c.sizes().input().with(c.algorithm()))))
        .toList();
  }

  private void tryTheBest() {
    Map<SizeClass, Choice> draft = new LinkedHashMap<>(choices);
    List<Choice> picks = new ArrayList<>();
    for (SizeClass sizes : open) {
      field.nextOnTrial(sizes.input()).ifPresent(name -> picks.add(Choice.onTrial(sizes, name)));
    }
    picks.forEach(pick -> draft.put(pick.sizes(), pick));
    open = picks.stream().map(Choice::sizes).toList();
    String profile = ProfileWriter.format(Map.of(), List.copyOf(draft.values()));
    List<Choice> winners =
        new Trial(lab, field, profile, this::tell)
            .run(picks).stream()
                .filter(winner -> field.conforms(winner.algorithm(), this::tell))
                .toList();
    winners.forEach(winner -> choices.put(winner.sizes(), winner));
    List<SizeClass> won = winners.stream().map(Choice::sizes).toList();
    open = open.stream().filter(sizes -> !won.contains(sizes)).toList();
  }

  private void tell(String doing) {
    lab.tell(plan.classes().size() - open.size(), doing);
  }
}
