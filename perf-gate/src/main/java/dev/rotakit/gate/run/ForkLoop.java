package dev.rotakit.gate.run;

import dev.rotakit.gate.judge.Benchmark;
import dev.rotakit.gate.statistics.SequentialTest;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives every benchmark its first look, then further forks to the undecided while time remains. */
public final class ForkLoop<B extends Benchmark> {
  /** Enough for the last look, which a slowdown in only some JVMs may need. */
  private static final Duration SHORTEST_LIMIT = Duration.ofMinutes(8);

  /** A slow or busy machine gets more time, since its first look takes longer. */
  private static final int LIMIT_IN_FIRST_LOOKS = 2;

  private final List<ForkGroup<B>> groups;
  private final Progress progress;
  private final Map<ForkGroup<B>, Duration> lastStep = new HashMap<>();
  private Optional<Duration> limit = Optional.empty();

  public ForkLoop(List<ForkGroup<B>> groups, Progress progress) {
    this.groups = groups;
    this.progress = progress;
  }

  /** The groups take turns, so that a busy spell does not fall on one alone. */
  public void run(Optional<Duration> timeLimit) {
    for (int forks = ForkGroup.FORKS_IN_A_STEP;
        groups.stream().anyMatch(group -> !next(group).isEmpty());
        forks += ForkGroup.FORKS_IN_A_STEP) {
      groups.forEach(this::step);
      if (forks == SequentialTest.FIRST) {
        Duration scaled = progress.elapsed().multipliedBy(LIMIT_IN_FIRST_LOOKS);
        limit = timeLimit.or(() -> Optional.of(Collections.max(List.of(SHORTEST_LIMIT, scaled))));
      }
    }
    if (!groups.isEmpty()) {
      progress.update(state(), Duration.ZERO);
    }
  }

  private List<B> next(ForkGroup<B> group) {
    return group.next(limit.map(end -> progress.elapsed().compareTo(end) < 0).orElse(true));
  }

  private void step(ForkGroup<B> group) {
    List<B> next = next(group);
    if (next.isEmpty()) {
      return;
    }
    Duration started = progress.elapsed();
    if (lastStep.isEmpty()) {
      progress.update("timing the first forks");
    } else {
      progress.update(state(), timeLeft());
    }
    group.addForks(next);
    lastStep.put(group, progress.elapsed().minus(started));
  }

  /**
   * Until each group's next look, which may ask for more. One that is yet to start counts as
   * average.
   */
  private Duration timeLeft() {
    Duration average =
        lastStep.values().stream().reduce(Duration.ZERO, Duration::plus).dividedBy(lastStep.size());
    Duration left = Duration.ofMillis(1);
    for (ForkGroup<B> group : groups) {
      int forks =
          next(group).stream()
              .mapToInt(b -> SequentialTest.toNextLook(group.forksOf(b).size()))
              .max()
              .orElse(0);
      left =
          left.plus(
              lastStep
                  .getOrDefault(group, average)
                  .multipliedBy(forks)
                  .dividedBy(ForkGroup.FORKS_IN_A_STEP));
    }
    return left;
  }

  private String state() {
    int forks = groups.stream().mapToInt(ForkGroup::forks).max().orElse(0);
    int cells = groups.stream().mapToInt(ForkGroup::size).sum();
    int open = groups.stream().mapToInt(group -> group.undecided().size()).sum();
    return forks < SequentialTest.FIRST
        ? "%s of the first %s forks, on %s cells".formatted(forks, SequentialTest.FIRST, cells)
        : "%s forks; %s of %s cells decided".formatted(forks, cells - open, cells);
  }
}
