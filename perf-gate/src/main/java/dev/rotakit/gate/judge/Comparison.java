package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.results.JmhRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Judges two sets of JMH results that were measured apart. */
public final class Comparison {
  private static final String METRIC = TimeJudge.AGAINST_BASELINE;

  private Comparison() {}

  public static Judgement judge(
      List<JmhRow> baseRows,
      List<JmhRow> candidateRows,
      double tolerance,
      Judgement.Outcome inconclusiveMeans) {
    Map<JmhRow.Key, JmhRow> base = JmhRow.byKey(baseRows);
    Map<JmhRow.Key, JmhRow> candidate = JmhRow.byKey(candidateRows);
    int shared = (int) base.keySet().stream().filter(candidate::containsKey).count();
    List<Finding> findings = new ArrayList<>();
    base.forEach(
        (key, before) -> {
          JmhRow after = candidate.get(key);
          findings.add(
              after == null
                  ? Finding.note(key.toString(), METRIC, Verdict.MISSING, "not in the candidate")
                  : compare(before, after, 1 + tolerance, shared));
        });
    candidate.keySet().stream()
        .filter(key -> !base.containsKey(key))
        .forEach(
            key ->
                findings.add(
                    Finding.note(key.toString(), METRIC, Verdict.NEW, "not in the baseline")));
    if (base.isEmpty() || candidate.isEmpty()) {
      findings.add(
          Finding.note(
              "all benchmarks",
              METRIC,
              Verdict.MISSING,
              "the " + (candidate.isEmpty() ? "candidate" : "baseline") + " has no results"));
    }
    return new Judgement(findings, jdkWarning(baseRows, candidateRows), inconclusiveMeans);
  }

  private static Finding compare(JmhRow before, JmhRow after, double limit, int cells) {
    String name = before.key().toString();
    Sample base = Sample.of(before);
    Sample candidate = Sample.of(after);
    if (!base.isKnown() || !candidate.isKnown()) {
      return Finding.note(
          name,
          METRIC,
          Verdict.UNMEASURED,
          "the " + (base.isKnown() ? "candidate" : "baseline") + "'s score is unknown or zero");
    }
    if (base.equals(candidate) && before.forks().equals(after.forks())) {
      return new Finding(
          name,
          METRIC,
          Verdict.UNCHANGED,
          Estimate.bare(1),
          limit,
          "the same figures on both sides; " + basis(base, candidate));
    }
    Estimate ratio = Intervals.unpaired(base, candidate, cells);
    boolean hasSpread = !Double.isNaN(ratio.low());
    boolean near = 1 / limit <= ratio.value() && ratio.value() <= limit;
    Verdict verdict =
        hasSpread ? ratio.asChange(limit) : near ? Verdict.UNCHANGED : Verdict.INCONCLUSIVE;
    String change =
        Numbers.change(ratio.value())
            + (before.isThroughput()
                ? " (throughput " + Numbers.change(1 / ratio.value()) + ")"
                : "");
    return new Finding(
        name,
        METRIC,
        verdict,
        ratio,
        limit,
        change + ", " + (hasSpread ? basis(base, candidate) : "no spread to judge by"));
  }

  private static String basis(Sample base, Sample candidate) {
    return switch (Collections.max(List.of(base.basis(), candidate.basis()))) {
      case FORKS -> base.count() + " against " + candidate.count() + " forks";
      case ITERATIONS -> "one fork, so judged on iterations, which understate noise";
      case SCORE_ERROR -> "no raw data, so judged on JMH's error, which understates noise";
      case ONE_VALUE -> "no spread to judge by";
    };
  }

  private static List<String> jdkWarning(List<JmhRow> base, List<JmhRow> candidate) {
    Set<String> before = jdks(base);
    Set<String> after = jdks(candidate);
    return before.isEmpty() || after.isEmpty() || before.equals(after)
        ? List.of()
        : List.of(
            "different JDKs: the baseline ran on "
                + String.join(", ", before)
                + ", the candidate on "
                + String.join(", ", after));
  }

  private static Set<String> jdks(List<JmhRow> rows) {
    return rows.stream()
        .map(JmhRow::jdk)
        .filter(jdk -> !jdk.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
