package dev.rotakit.gate.benchmarks.forks;

import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import java.util.List;

/**
 * One benchmark, and the build that it is taken from.
 *
 * @param role its name in messages: {@code baseline} or {@code candidate}
 * @param figures the methods of a group and the counters that are judged
 */
public record JmhSide(
    String role, BenchmarkBuild build, ListedBenchmark benchmark, List<String> figures) {
  public static final String BASELINE = "baseline";
  public static final String CANDIDATE = "candidate";

  public JmhSide with(ListedBenchmark other, List<String> judged) {
    return new JmhSide(role, build, other, judged);
  }
}
