package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.results.JmhRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Judges two sets of JMH results that were measured apart, and accounts for all that is in them.
 */
public final class Comparison {
  private Comparison() {}

  public static Judgement judge(List<JmhRow> base, List<JmhRow> candidate, CompareRules rules) {
    List<PairedMetric> all =
        Pairing.of(base, candidate).stream().flatMap(PairedMetric::allOf).toList();
    rules.requireThatAllMatch(all);
    List<PairedMetric> judged = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    Set<String> unjudged = new TreeSet<>();
    for (PairedMetric metric : all) {
      if (metric.canBeJudged() && rules.covers(metric)) {
        judged.add(metric);
      } else if (metric.canBeJudged()) {
        leftOut.add(metric.name());
      } else if (rules.covers(metric)) {
        unjudged.add(metric.secondary());
      }
    }
    if (judged.isEmpty() && !all.isEmpty()) {
      throw new BadInput("--include and --exclude leave nothing to judge");
    }
    List<Pairing> compared =
        judged.stream().map(PairedMetric::pairing).filter(Pairing::isComplete).toList();
    List<Finding> findings = new ArrayList<>();
    judged.forEach(metric -> findings.add(finding(metric, rules, compared.size())));
    // Without one pair nothing was judged, unless the missing rows already say so.
    if (base.isEmpty()
        || candidate.isEmpty()
        || (compared.isEmpty() && findings.stream().noneMatch(f -> f.verdict().fails()))) {
      findings.add(note("all benchmarks", Verdict.MISSING, whyNothingIsCompared(base, candidate)));
    }
    List<String> warnings = new ArrayList<>(Warnings.about(compared));
    if (!unjudged.isEmpty()) {
      warnings.add(
          "not judged, for want of a known direction or of a figure on both sides: "
              + String.join(", ", unjudged));
    }
    return new Judgement(findings, warnings, rules.inconclusiveMeans(), leftOut);
  }

  private static String whyNothingIsCompared(List<JmhRow> base, List<JmhRow> candidate) {
    return candidate.isEmpty()
        ? "the candidate has no results"
        : base.isEmpty() ? "the baseline has no results" : "none is on both sides";
  }

  private static Finding finding(PairedMetric metric, CompareRules rules, int metrics) {
    Pairing pairing = metric.pairing();
    if (pairing.base().isEmpty()) {
      return note(metric.name(), Verdict.NEW, "not in the baseline");
    }
    if (pairing.candidate().isEmpty()) {
      return rules.allowsMissing()
          ? note(metric.name(), Verdict.ACCEPTED, "not in the candidate, which is allowed")
          : note(
              metric.name(),
              Verdict.MISSING,
              "not in the candidate; if intended, pass --allow-missing");
    }
    long before = pairing.base().get(0).setup().batchSize();
    long after = pairing.candidate().get(0).setup().batchSize();
    if (before != after) {
      return note(
          metric.name(),
          Verdict.UNMEASURED,
          "the scores mean different things: the batch size was " + before + " and is " + after);
    }
    return new MetricJudge(metric, rules.limit(metric), metrics).judge();
  }

  private static Finding note(String name, Verdict verdict, String note) {
    return Finding.note(name, Measure.TIME_OVER_BASELINE, verdict, note);
  }
}
