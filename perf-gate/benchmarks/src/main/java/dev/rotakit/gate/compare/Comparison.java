package dev.rotakit.gate.compare;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.JmhRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Judges two sets of JMH results that were measured apart, and accounts for all that is in them.
 */
public final class Comparison {
  private Comparison() {}

  /**
   * Refuses rules that could have no effect on these rows.
   *
   * @param isPaired whether files of the same name were measured side by side
   */
  public static Judgement judge(
      List<JmhRow> base, List<JmhRow> candidate, CompareRules rules, boolean isPaired) {
    if (isPaired) {
      requirePartners(base, candidate);
    }
    // Our own files hide the values of options, and their rows must still meet those of others.
    UnaryOperator<JmhRow> alike =
        Stream.concat(base.stream(), candidate.stream()).anyMatch(JmhRow::hidesAValue)
            ? JmhRow::withValuesHidden
            : row -> row;
    List<PairedMetric> all =
        Pairing.of(
                ShortenedKeys.completed(base, candidate).stream().map(alike).toList(),
                ShortenedKeys.completed(candidate, base).stream().map(alike).toList())
            .stream()
            .flatMap(PairedMetric::allOf)
            .toList();
    rules.checkExcludes(all.stream().map(PairedMetric::figure).toList());
    List<String> warnings =
        new ArrayList<>(
            rules.check(
                all.stream().filter(PairedMetric::canBeJudged).map(PairedMetric::figure).toList()));
    List<PairedMetric> judged = new ArrayList<>();
    List<Subject> leftOut = new ArrayList<>();
    Set<String> unjudged = new TreeSet<>();
    Set<String> unasked = new TreeSet<>();
    for (PairedMetric metric : all) {
      if (rules.covers(metric.figure())) {
        if (!metric.canBeJudged()) {
          unjudged.add(metric.secondary());
        } else if (rules.asksFor(metric.figure())) {
          judged.add(metric);
        } else if (metric.figure().isPercentile()) {
          unasked.add(metric.secondary());
        }
      } else if (metric.canBeJudged() && rules.asksFor(metric.figure())) {
        leftOut.add(metric.figure());
      }
    }
    List<Pairing> compared =
        judged.stream().filter(metric -> !metric.isOnOneSide()).map(PairedMetric::pairing).toList();
    List<Finding> findings = new ArrayList<>();
    Set<String> copies = copiedFiles(base, candidate);
    for (PairedMetric metric : judged) {
      findings.add(
          !metric.isOnOneSide()
                  && metric.pairing().candidate().stream()
                      .anyMatch(row -> copies.contains(row.file()))
              ? Finding.note(
                  metric.figure(),
                  metric.measure(),
                  Verdict.UNMEASURED,
                  "both sides are the same file, or copies of it, so nothing can differ; check the paths, and that JMH wrote a new file")
              : finding(metric, rules, compared.size(), isPaired));
    }
    // Without one pair nothing was judged, unless the missing rows already say so.
    if (base.isEmpty()
        || candidate.isEmpty()
        || (compared.isEmpty() && findings.stream().noneMatch(f -> f.verdict().fails()))) {
      findings.add(Finding.nothingCompared(whyNothingIsCompared(base, candidate)));
    }
    warnings.addAll(Warnings.about(compared));
    if (!unasked.isEmpty() && judged.stream().noneMatch(metric -> metric.figure().isPercentile())) {
      warnings.add(
          "not judged unless named, as in --tolerance 'p0.99=20%': " + String.join(", ", unasked));
    }
    rules
        .warningOfCounters(
            all.stream().filter(PairedMetric::canBeJudged).map(PairedMetric::figure).toList())
        .ifPresent(warnings::add);
    if (!unjudged.isEmpty()) {
      warnings.add(
          "not judged, for want of a known direction or of a figure on both sides: "
              + String.join(", ", unjudged));
    }
    return new Judgement(
        findings, warnings, rules.inconclusiveMeans(), leftOut, List.of(), List.of(), List.of());
  }

  /** Those of the candidate that have just the rows of one of the baseline's. */
  private static Set<String> copiedFiles(List<JmhRow> base, List<JmhRow> candidate) {
    Set<Set<JmhRow>> theirs = Set.copyOf(rowsByFile(base).values());
    return Set.copyOf(Maps.filterValues(rowsByFile(candidate), theirs::contains).keySet());
  }

  private static Map<String, Set<JmhRow>> rowsByFile(List<JmhRow> rows) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                JmhRow::file, Collectors.mapping(row -> row.in(""), Collectors.toSet())));
  }

  private static void requirePartners(List<JmhRow> base, List<JmhRow> candidate) {
    Set<String> before =
        base.stream().map(JmhRow::file).collect(Collectors.toCollection(TreeSet::new));
    Set<String> after =
        candidate.stream().map(JmhRow::file).collect(Collectors.toCollection(TreeSet::new));
    if (before.size() < 2 || after.size() < 2) {
      throw new BadInput(
          "--paired needs two folders, each with a file for each of two rounds or more");
    }
    if (!before.equals(after)) {
      throw new BadInput(
          "--paired needs the same file names on both sides, and only one has "
              + Sets.symmetricDifference(before, after).iterator().next());
    }
  }

  private static String whyNothingIsCompared(List<JmhRow> base, List<JmhRow> candidate) {
    return candidate.isEmpty()
        ? "the candidate has no results"
        : base.isEmpty() ? "the baseline has no results" : "none is on both sides";
  }

  private static Finding finding(
      PairedMetric metric, CompareRules rules, int metrics, boolean isPaired) {
    Pairing pairing = metric.pairing();
    if (metric.isOnOneSide()) {
      return rules.onOneSide(metric.figure(), metric.isNew());
    }
    long before = pairing.base().get(0).setup().batchSize();
    long after = pairing.candidate().get(0).setup().batchSize();
    if (before != after && pairing.rows().noneMatch(row -> row.setup().isTable())) {
      return Finding.ofOtherBatchSizes(metric.figure(), before, after);
    }
    return new MetricJudge(metric, rules.limit(metric.figure()), metrics).judge(isPaired);
  }
}
