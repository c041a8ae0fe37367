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
 * @param looks after how many forks, in rising order
 * @param failsEarly whether forks that are all past the limit may fail before the first look, which
 *     takes no share of the risk; so only for a verdict that another run will confirm
 */
public record SequentialTest(int benchmarks, List<Integer> looks, boolean failsEarly) {
  /** Even, since the load order alternates. */
  public static final List<Integer> FORKS = List.of(10, 14, 20, 28, 40, 56, 80);

  public static final int FIRST = FORKS.get(0);

  /** After so many, forks that agree closely may pass before the first look. */
  public static final int EARLY = 4;

  /** The chance of a false alarm, and of a false pass, for code that sits exactly on its limit. */
  static final double RISK = 0.05;

  public SequentialTest(int benchmarks) {
    this(benchmarks, FORKS);
  }

  public SequentialTest(int benchmarks, List<Integer> looks) {
    this(benchmarks, looks, /* failsEarly= */ false);
  }

  public SequentialTest failingEarly() {
    return new SequentialTest(benchmarks, looks, /* failsEarly= */ true);
  }

  /** Whether the number of forks is ours to choose. */
  public boolean isAdaptive() {
    return looks.equals(FORKS);
  }

  public int firstLook() {
    return looks.get(0);
  }

  /** Forks since the last look do not count yet. */
  public <T> List<T> counted(List<T> forks) {
    return forks.subList(
        0, looks.stream().filter(look -> look <= forks.size()).reduce((a, b) -> b).orElse(0));
  }

  public double riskOfALook() {
    return RISK / looks.size();
  }

  public double riskOfABenchmark() {
    return riskOfALook() / benchmarks;
  }

  /** How many forks are still to come before the next look; 0 after the last. */
  public int toNextLook(int forks) {
    return looks.stream().filter(look -> look > forks).findFirst().orElse(forks) - forks;
  }

  /**
   * A user may ask for too few forks for the sign test. They get a t interval, which assumes more.
   */
  public Estimate interval(double[] ratios, double risk) {
    return firstLook() < FIRST ? TTest.paired(ratios, risk, risk) : SignTest.of(ratios, risk);
  }
}
