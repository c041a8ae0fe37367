package dev.rotakit.gate.run;

import com.google.common.collect.Comparators;
import dev.rotakit.gate.judge.Benchmark;
import dev.rotakit.gate.statistics.SequentialTest;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Gives every benchmark its first look, then further forks to the undecided while time remains. */
public final class SamplingLoop<B extends Benchmark> {
  /** Enough for the last look, which a slowdown in only some JVMs may need. */
  private static final Duration SHORTEST_LIMIT = Duration.ofMinutes(8);

  /** A slow or busy machine gets more time, since its first look takes longer. */
  private static final int LIMIT_IN_FIRST_LOOKS = 2;

  /** With forks to itself, one noisy benchmark may need seven times its first look again. */
  private static final int LIMIT_ONE_BY_ONE = 3;

  private final List<SampledGroup<B>> groups;
  private final Progress progress;
  private final boolean isOneByOne;
  private final Map<SampledGroup<B>, Duration> lastStep = new HashMap<>();
  private final Map<SampledGroup<B>, Duration> preparation = new HashMap<>();
  private Optional<Duration> timeLimit = Optional.empty();

  /** In force once every group has had its first look. */
  private Optional<Duration> limit = Optional.empty();

  /** The groups take turns, so that a busy spell does not fall on one alone. */
  public SamplingLoop(List<SampledGroup<B>> groups, Progress progress) {
    this(groups, progress, false);
  }

  private SamplingLoop(List<SampledGroup<B>> groups, Progress progress, boolean isOneByOne) {
    this.groups = groups;
    this.progress = progress;
    this.isOneByOne = isOneByOne;
  }

  /**
   * For groups of one benchmark each. Each has its first look before the next starts, and further
   * ones if it looks far slower, so that a run that is cut short has still decided some.
   */
  public static <B extends Benchmark> SamplingLoop<B> oneByOne(
      List<SampledGroup<B>> groups, Progress progress) {
    return new SamplingLoop<>(groups, progress, true);
  }

  /** When a loop stops that was given no time limit, if its first looks took so long. */
  public static Duration usualLimit(Duration firstLooks, boolean isOneByOne) {
    Duration scaled = firstLooks.multipliedBy(isOneByOne ? LIMIT_ONE_BY_ONE : LIMIT_IN_FIRST_LOOKS);
    return Collections.max(List.of(SHORTEST_LIMIT, scaled));
  }

  public void run(Optional<Duration> timeLimit) {
    run(timeLimit, group -> {});
  }

  /** The listener hears of each group that has just had forks. */
  public void run(Optional<Duration> timeLimit, Consumer<SampledGroup<B>> listener) {
    this.timeLimit = timeLimit;
    while (groups.stream().anyMatch(group -> !next(group).isEmpty())) {
      for (SampledGroup<B> group : groups) {
        do {
          if (step(group)) {
            listener.accept(group);
          }
        } while (isOneByOne
            && (awaitsFirstLook(group) || !group.next(/* inTime= */ false).isEmpty()));
      }
      if (limit.isEmpty() && groups.stream().noneMatch(this::awaitsFirstLook)) {
        limit = timeLimit.or(() -> Optional.of(usualLimit(progress.elapsed(), isOneByOne)));
      }
    }
    if (!groups.isEmpty()) {
      progress.update(state(), Duration.ZERO);
    }
  }

  private boolean awaitsFirstLook(SampledGroup<B> group) {
    return group.isBeforeFirstLook() && !next(group).isEmpty();
  }

  private List<B> next(SampledGroup<B> group) {
    return group.next(limit.map(end -> progress.elapsed().compareTo(end) < 0).orElse(true));
  }

  /** Returns whether it ran forks. */
  private boolean step(SampledGroup<B> group) {
    if (next(group).isEmpty()) {
      return false;
    }
    // It looks at every group, which at every step would take quadratic time.
    if (preparation.isEmpty() || progress.isDue()) {
      tell();
    }
    if (!preparation.containsKey(group)) {
      Duration before = progress.elapsed();
      group.prepare();
      preparation.put(group, progress.elapsed().minus(before));
      return step(group); // Preparing may have shown that it cannot run.
    }
    Duration started = progress.elapsed();
    group.addForks(next(group));
    lastStep.put(group, progress.elapsed().minus(started));
    return true;
  }

  private void tell() {
    if (lastStep.isEmpty()) {
      progress.update("timing the first forks");
    } else {
      Duration left = timeLeft();
      Duration allowed =
          timeLimit
              .filter(unused -> isOneByOne)
              .map(end -> end.minus(progress.elapsed()))
              .orElse(left);
      progress.update(
          state(), Comparators.min(left, Comparators.max(allowed, Duration.ofSeconds(1))));
    }
  }

  private static Duration average(Map<?, Duration> times) {
    return times.values().stream().reduce(Duration.ZERO, Duration::plus).dividedBy(times.size());
  }

  /**
   * Until each group's next look, which may ask for more. One that is yet to start counts as
   * average.
   */
  private Duration timeLeft() {
    Duration average = average(lastStep);
    Duration left =
        average(preparation).multipliedBy(groups.size() - preparation.size()).plusMillis(1);
    int usualForks =
        (int)
            lastStep.keySet().stream()
                .filter(group -> isOneByOne && !awaitsFirstLook(group))
                .mapToInt(SampledGroup::forks)
                .average()
                .orElse(Integer.MAX_VALUE);
    for (SampledGroup<B> group : groups) {
      int forks =
          Math.min(
              group.toNextLook(next(group)), group.forks() == 0 ? usualForks : Integer.MAX_VALUE);
      left =
          left.plus(
              lastStep
                  .getOrDefault(group, average)
                  .multipliedBy(forks)
                  .dividedBy(SampledGroup.FORKS_IN_A_STEP));
    }
    return left;
  }

  private String state() {
    if (isOneByOne) {
      long done = groups.stream().filter(group -> next(group).isEmpty()).count();
      return "%s of %s benchmarks done".formatted(done, groups.size());
    }
    int forks = groups.stream().mapToInt(SampledGroup::forks).max().orElse(0);
    int cells = groups.stream().mapToInt(SampledGroup::size).sum();
    int open = groups.stream().mapToInt(group -> group.undecided().size()).sum();
    return forks < SequentialTest.FIRST
        ? "%s of the first %s forks, on %s cells".formatted(forks, SequentialTest.FIRST, cells)
        : "%s forks; %s of %s cells decided".formatted(forks, cells - open, cells);
  }
}
