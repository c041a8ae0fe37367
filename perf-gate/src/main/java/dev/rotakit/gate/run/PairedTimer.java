package dev.rotakit.gate.run;

import dev.rotakit.gate.judge.Benchmark;
import dev.rotakit.gate.judge.PairedFork;
import java.util.List;
import java.util.Map;

/** A way of measuring: it times benchmarks beside their controls, a fork at a time. */
public interface PairedTimer<B extends Benchmark> {
  /**
   * Runs one more fork. A benchmark that fails in it is absent from the answer.
   *
   * @param fork counts from 0
   */
  Map<B, PairedFork> time(List<B> benchmarks, int fork);

  /** False once either side has crashed, hung or given a wrong result. */
  boolean isAlive(B benchmark);
}
