package dev.rotakit.gate.report;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.judge.Estimate;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Standing;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Sizes;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import java.util.ArrayList;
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
            .collect(Collectors.joining(", "))
        + (judgement.leftOut().isEmpty() ? "" : "; " + judgement.leftOut().size() + " left out");
  }

  static String interval(Estimate estimate) {
    return Double.isNaN(estimate.low())
        ? "-"
        : Numbers.brief(estimate.low()) + " to " + Numbers.brief(estimate.high());
  }

  /** Our cells, each with its time over that of the fastest real rotation of the same data. */
  public static Table timings(Results results) {
    Map<Cell, JmhRow> cells = results.byCell();
    Map<Cell, Estimate> standing = Standing.of(cells);
    List<List<String>> rows = new ArrayList<>();
    cells.forEach(
        (cell, row) -> {
          Estimate ratio = standing.getOrDefault(cell, Estimate.UNKNOWN);
          rows.add(
              List.of(
                  cell.algorithm(),
                  cell.type().toString(),
                  Sizes.format(cell.bytes()),
                  cell.split().toString(),
                  Numbers.brief(row.nanos()),
                  Numbers.brief(row.nanos() / cell.bytes()),
                  Numbers.fixed(ratio.value(), 2),
                  interval(ratio)));
        });
    return new Table(
        List.of(
            "algorithm",
            "type",
            "size",
            "split",
            "ns per rotation",
            "ns per byte",
            "x fastest",
            "interval"),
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
                        Numbers.brief(row.nanos()),
                        Integer.toString(row.forks().size()),
                        row.setup().jvm().jdk()))
            .toList());
  }
}
