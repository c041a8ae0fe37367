package dev.rotakit.gate.benchmarks;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.rotakit.gate.benchmarks.selection.Coverage;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.code.MethodName;
import dev.rotakit.gate.judge.ChangedMethod;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Says of each changed method whether a timed benchmark ran it. */
record ChangedMethods(Differences differences, List<GatedBenchmark> timed, Run.Measured measured) {
  /** None if benchmarks were timed, and none of them could be traced. */
  List<ChangedMethod> by(Coverage coverage) {
    Map<JmhRow.Key, Set<MethodName>> traced =
        coverage.of(Lists.transform(timed, GatedBenchmark::sides));
    if (traced.isEmpty() && !timed.isEmpty()) {
      return List.of();
    }
    Set<String> regressed =
        measured.findings().stream()
            .filter(finding -> finding.verdict() == Verdict.REGRESSED)
            .map(finding -> finding.subject().whole().name())
            .collect(Collectors.toSet());
    Map<MethodName, ChangedMethod.RunBy> runBy = new HashMap<>();
    for (GatedBenchmark benchmark : timed) {
      String name = benchmark.score().whole().name();
      for (MethodName method :
          Sets.union(
              traced.getOrDefault(benchmark.listed().key(), Set.of()), inProfilesOf(benchmark))) {
        runBy.merge(
            method,
            regressed.contains(name) ? ChangedMethod.RunBy.REGRESSED : ChangedMethod.RunBy.TIMED,
            Comparators::max);
      }
    }
    return differences.places().entrySet().stream()
        .map(
            each ->
                new ChangedMethod(
                    each.getKey().toString(),
                    each.getValue(),
                    runBy.getOrDefault(each.getKey(), ChangedMethod.RunBy.NONE)))
        .toList();
  }

  /** A profile may show one that runs too seldom for a trace. */
  private Set<MethodName> inProfilesOf(GatedBenchmark benchmark) {
    return measured.explanations().stream()
        .filter(profile -> profile.name().equals(benchmark.score().name()))
        .flatMap(
            profile ->
                differences.places().entrySet().stream()
                    .filter(
                        each ->
                            each.getValue()
                                .equals(profile.changed().get(each.getKey().toString()))))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }
}
