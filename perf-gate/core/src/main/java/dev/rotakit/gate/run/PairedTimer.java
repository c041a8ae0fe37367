package dev.rotakit.gate.run;

import dev.rotakit.gate.judge.AllocationJudge;
import dev.rotakit.gate.judge.Benchmark;
import dev.rotakit.gate.judge.PairedSample;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A way of measuring: it times benchmarks beside their controls, a few forks at a time. */
public interface PairedTimer<B extends Benchmark> {
  /**
   * Runs more forks, and returns each benchmark's samples. One that fails has fewer, or none.
   *
   * @param leastNanos each benchmark, and for how long each side must be timed in a fork; 0 leaves
   *     that to the timer
   * @param firstFork counts from 0
   */
  Map<B, List<PairedSample>> time(Map<B, Long> leastNanos, int firstFork, int forks);

  /** Whatever must come before the first fork, and says nothing of how long a fork takes. */
  default void prepare() {}

  /**
   * The ratio of a pair that ran while it prepared. Without one, nothing passes before the first
   * look.
   */
  default OptionalDouble pilotRatio(B benchmark) {
    return OptionalDouble.empty();
  }

  /** Empty if its allocation is not held to its baseline's. It has had at least one fork. */
  default Optional<AllocationJudge> allocation(B benchmark, List<PairedSample> forks) {
    return Optional.empty();
  }

  /** False once either side has crashed, hung or given a wrong result. */
  boolean isAlive(B benchmark);
}
