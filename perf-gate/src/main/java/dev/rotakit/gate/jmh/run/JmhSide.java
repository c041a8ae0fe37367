package dev.rotakit.gate.jmh.run;

import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.jmh.list.ListedBenchmark;
import java.util.List;
import java.util.Map;

/**
 * One benchmark, and the build that it is taken from.
 *
 * @param role its name in messages: {@code baseline} or {@code candidate}
 * @param figures the methods of a group and the counters that are judged
 * @param environment variables to add for its JVMs
 */
public record JmhSide(
    String role,
    BenchmarkBuild build,
    ListedBenchmark benchmark,
    List<String> figures,
    Map<String, String> environment) {
  public static final String BASELINE = "baseline";
  public static final String CANDIDATE = "candidate";

  public JmhSide with(ListedBenchmark other, List<String> judged) {
    return new JmhSide(role, build, other, judged, environment);
  }
}
