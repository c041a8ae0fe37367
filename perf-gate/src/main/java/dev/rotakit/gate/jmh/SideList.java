package dev.rotakit.gate.jmh;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.list.ListedBenchmark;
import dev.rotakit.gate.jmh.run.JmhSide;
import dev.rotakit.gate.results.JmhRow;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
      list(role, builds.own(), args, warn)
          .forEach(
              side -> put(builds.replaces(side.benchmark().key()) ? superseded : chosen, side));
      list(role, builds.todays(), args, warn)
          .filter(side -> builds.replaces(side.benchmark().key()))
          .forEach(
              side -> {
                put(chosen, side);
                todays.add(side.benchmark().key());
              });
    }
  }

  /** By name, and within a name as the parameters are annotated. */
  private static Stream<JmhSide> list(
      String role, Optional<BenchmarkBuild> build, JmhArgs args, Consumer<String> warn) {
    return build.stream()
        .flatMap(
            each ->
                each.benchmarks(args, warn).stream()
                    .sorted(BY_NAME)
                    .map(benchmark -> new JmhSide(role, each, benchmark, List.of(), Map.of())));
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

  /** The methods that the side has, and today's benchmarks do not. */
  List<String> goneToday() {
    Set<String> kept = todays.stream().map(JmhRow.Key::benchmark).collect(Collectors.toSet());
    return superseded.keySet().stream()
        .map(JmhRow.Key::benchmark)
        .filter(name -> !kept.contains(name))
        .distinct()
        .toList();
  }
}
