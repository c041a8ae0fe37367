package dev.rotakit.gate.report;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.judge.Estimate;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Reference;
import dev.rotakit.gate.plan.Sizes;
import dev.rotakit.gate.results.Results;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The tables that the terminal, the summary and the page share. */
public final class Tables {
  private Tables() {}

  public static String headline(Judgement judgement) {
    Map<Verdict, Long> counts =
        judgement.findings().stream()
            .collect(Collectors.groupingBy(Finding::verdict, TreeMap::new, Collectors.counting()));
    return judgement.outcome().name()
        + ": "
        + counts.entrySet().stream()
            .map(e -> e.getValue() + " " + e.getKey())
            .collect(Collectors.joining(", "));
  }

  public static Table findings(Judgement judgement) {
    return new Table(
        List.of("verdict", "cell", "measure", "value", "interval", "limit", "note"),
        judgement.findings().stream().map(Tables::row).toList());
  }

  static List<String> row(Finding finding) {
    Estimate estimate = finding.estimate();
    String interval =
        Double.isNaN(estimate.low())
            ? "-"
            : Numbers.brief(estimate.low()) + " to " + Numbers.brief(estimate.high());
    return List.of(
        finding.verdict().toString(),
        finding.name(),
        finding.metric(),
        Numbers.brief(estimate.value()),
        interval,
        Numbers.brief(finding.limit()),
        finding.note());
  }

  /** Our cells, each with its time over that of the fastest real rotation of the same data. */
  public static Table timings(Results results) {
    Map<Cell, Double> nanos = results.nanosByCell();
    Map<Cell, Double> fastest = new HashMap<>();
    nanos.forEach(
        (cell, time) -> {
          if (!cell.algorithm().equals(Reference.MEMMOVE.toString())) {
            fastest.merge(cell.with(""), time, Math::min);
          }
        });
    List<List<String>> rows = new ArrayList<>();
    nanos.forEach(
        (cell, time) ->
            rows.add(
                List.of(
                    cell.algorithm(),
                    cell.type().toString(),
                    Sizes.format(cell.bytes()),
                    cell.split().toString(),
                    Numbers.brief(time),
                    Numbers.brief(time / cell.bytes()),
                    Numbers.fixed(time / fastest.getOrDefault(cell.with(""), time), 2))));
    return new Table(
        List.of(
            "algorithm", "type", "size", "split", "ns per rotation", "ns per byte", "x fastest"),
        rows);
  }

  /** Any project's benchmarks. */
  public static Table scores(Results results) {
    return new Table(
        List.of("benchmark", "ns per operation", "forks", "JDK"),
        results.rows().stream()
            .map(
                row ->
                    List.of(
                        row.key().toString(),
                        Numbers.brief(row.nanosPerOperation(row.score())),
                        Integer.toString(row.forks().size()),
                        row.jdk()))
            .toList());
  }
}
