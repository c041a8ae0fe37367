package dev.rotakit.gate.run;

import dev.rotakit.gate.judge.Benchmark;
import dev.rotakit.gate.statistics.SequentialTest;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Gives every benchmark its first look, then further forks to the undecided while time remains. */
public record ForkLoop(Optional<Duration> timeLimit, Progress progress) {
  /** Enough for the last look, which a slowdown in only some JVMs may need. */
  private static final Duration SHORTEST_LIMIT = Duration.ofMinutes(8);

  /** A slow or busy machine gets more time, since its first look takes longer. */
  private static final int LIMIT_IN_FIRST_LOOKS = 2;

  public <B extends Benchmark> void run(List<ForkGroup<B>> groups) {
    int fork = 0;
    Duration limit = Duration.ofDays(1);
    while (takeTurns(groups, progress.elapsed().compareTo(limit) < 0)) {
      if (++fork == SequentialTest.FIRST) {
        Duration scaled = progress.elapsed().multipliedBy(LIMIT_IN_FIRST_LOOKS);
        limit = timeLimit.orElse(Collections.max(List.of(SHORTEST_LIMIT, scaled)));
      }
      progress.at(
          groups.stream().mapToLong(ForkGroup::settled).sum(),
          "fork "
              + fork
              + (fork < SequentialTest.FIRST ? " of at least " + SequentialTest.FIRST : ""));
    }
  }

  /** One fork for each group that wants one, so that a busy spell does not fall on one alone. */
  private static <B extends Benchmark> boolean takeTurns(
      List<ForkGroup<B>> groups, boolean inTime) {
    boolean ran = false;
    for (ForkGroup<B> group : groups) {
      List<B> next = inTime ? group.next() : group.nextIfShortOfTime();
      if (!next.isEmpty()) {
        group.addFork(next);
        ran = true;
      }
    }
    return ran;
  }
}
