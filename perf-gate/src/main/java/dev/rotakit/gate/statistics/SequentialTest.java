package dev.rotakit.gate.statistics;

import java.util.List;

/**
 * After how many forks a run is tested, and how the risk is shared out. Each test is a
 * <em>look</em>.
 *
 * <p>One benchmark can fail a whole run, so a failure shares the risk among all benchmarks. A run
 * passes only if every benchmark does, so a pass need not. Both share it among the looks.
 *
 * @param benchmarks those that are timed, over all shards
 */
public record SequentialTest(int benchmarks) {
  /** Even, since the load order alternates. */
  public static final List<Integer> FORKS = List.of(10, 14, 20, 28, 40, 56, 80);

  public static final int FIRST = FORKS.get(0);
  public static final int LAST = FORKS.get(FORKS.size() - 1);

  /** The chance of a false alarm, and of a false pass, for code that sits exactly on its limit. */
  static final double RISK = 0.05;

  public static final double RISK_OF_A_LOOK = RISK / FORKS.size();

  /** Forks since the last look do not count yet. */
  public static <T> List<T> counted(List<T> forks) {
    return forks.subList(
        0, FORKS.stream().filter(look -> look <= forks.size()).reduce((a, b) -> b).orElse(0));
  }

  public double riskOfABenchmark() {
    return RISK_OF_A_LOOK / benchmarks;
  }

  /** How many forks are still to come before the next look. */
  public static int toNextLook(int forks) {
    return FORKS.stream().filter(look -> look > forks).findFirst().orElse(forks) - forks;
  }
}
