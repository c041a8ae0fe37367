package dev.rotakit.gate.jmh;

import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.jmh.reach.Selector;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.jmh.run.JmhSettings;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.Progress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Which benchmarks of a plan are to be timed.
 *
 * @param reasons why, for each of those, in the plan's order
 */
record Choice(Differences differences, Map<JmhRow.Key, String> reasons) {
  /** A trace is not started once {@code isOutOfTime}, and the benchmark is timed instead. */
  static Choice of(
      BenchmarkPlan plan,
      JmhSettings settings,
      boolean measuresAll,
      BooleanSupplier isOutOfTime,
      Progress progress) {
    try (BuildFiles before = new BuildFiles(plan.builds().baseline().classPath());
        BuildFiles after = new BuildFiles(plan.builds().candidate().classPath())) {
      Selector selector = new Selector(new Both<>(before, after), settings);
      List<GatedBenchmark> inQuestion =
          plan.paired().stream()
              .filter(each -> !measuresAll && plan.differenceOutsideTheCode(each).isEmpty())
              .toList();
      Map<JmhRow.Key, String> reached =
          selector.reasons(
              inQuestion.stream().map(GatedBenchmark::sides).toList(), isOutOfTime, progress);
      Map<JmhRow.Key, String> reasons = new LinkedHashMap<>();
      for (GatedBenchmark each : plan.paired()) {
        JmhRow.Key key = each.listed().key();
        plan.differenceOutsideTheCode(each)
            .or(
                () ->
                    Optional.ofNullable(measuresAll ? "--measure-all is given" : reached.get(key)))
            .ifPresent(why -> reasons.put(key, why));
      }
      return new Choice(selector.differences(), reasons);
    }
  }

  boolean times(GatedBenchmark benchmark) {
    return reasons.containsKey(benchmark.listed().key());
  }

  Finding skipped(GatedBenchmark benchmark) {
    return Finding.note(
        benchmark.score().name(),
        Measure.TIME_OVER_BASELINE,
        Verdict.UNCHANGED,
        differences.isEmpty()
            ? "not timed: both sides have the same code"
            : "not timed: it reaches nothing that differs");
  }
}
