package dev.rotakit.gate.benchmarks;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.results.JmhRow;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The benchmarks of one side, over all suites, each with the build that runs it. */
final class SideList {
  private static final Comparator<ListedBenchmark> BY_NAME =
      Comparator.comparing((ListedBenchmark b) -> b.key().benchmark())
          .thenComparing(b -> b.key().mode());

  private final Map<JmhRow.Key, JmhSide> chosen = new LinkedHashMap<>();
  private final Map<JmhRow.Key, JmhSide> superseded = new LinkedHashMap<>();
  private final Set<JmhRow.Key> todays = new HashSet<>();

  SideList(String role, List<Suite.Builds> suites, JmhArgs args, Consumer<String> warn) {
    for (Suite.Builds builds : suites) {
      List<JmhSide> replacing =
          list(role, builds.todays(), args, warn)
              .filter(side -> Suite.holds(builds.replaced(), side.benchmark().key()))
              .toList();
      ListMultimap<String, JmhRow.Key> byName =
          Multimaps.index(
              Lists.transform(replacing, side -> side.benchmark().key()), JmhRow.Key::benchmark);
      list(role, builds.own(), args, warn)
          .filter(side -> !Suite.holds(builds.ofOthers(), side.benchmark().key()))
          .forEach(
              side ->
                  put(hasASuccessor(side.benchmark().key(), byName) ? superseded : chosen, side));
      replacing.forEach(side -> put(chosen, side));
      todays.addAll(byName.values());
    }
  }

  /**
   * Today's version may have other modes, other threads and further parameters. One that has lost a
   * value leaves the old benchmark in the list, where it shows as missing.
   */
  private static boolean hasASuccessor(JmhRow.Key old, ListMultimap<String, JmhRow.Key> todays) {
    return todays.get(old.benchmark()).stream()
        .anyMatch(key -> key.params().entrySet().containsAll(old.params().entrySet()));
  }

  /** By name, and within a name as the parameters are annotated. */
  private static Stream<JmhSide> list(
      String role, Optional<BenchmarkBuild> build, JmhArgs args, Consumer<String> warn) {
    return build.stream()
        .flatMap(
            each ->
                each.benchmarks(args, warn).stream()
                    .sorted(BY_NAME)
                    .map(benchmark -> new JmhSide(role, each, benchmark, List.of())));
  }

  private static void put(Map<JmhRow.Key, JmhSide> sides, JmhSide side) {
    JmhSide first = sides.putIfAbsent(side.benchmark().key(), side);
    if (first != null && !first.build().equals(side.build())) {
      throw new BadInput(
          "both %s and %s have a benchmark named %s; rename one, or choose a module with --benchmarks"
              .formatted(first.build(), side.build(), side.benchmark().key().benchmark()));
    }
  }

  Set<JmhRow.Key> keys() {
    return chosen.keySet();
  }

  Optional<JmhSide> get(JmhRow.Key key) {
    return Optional.ofNullable(chosen.get(key));
  }

  boolean isTodays(JmhRow.Key key) {
    return todays.contains(key);
  }

  /** The side's own version of one that is today's. */
  Optional<JmhSide> superseded(JmhRow.Key key) {
    return Optional.ofNullable(superseded.get(key));
  }
}
