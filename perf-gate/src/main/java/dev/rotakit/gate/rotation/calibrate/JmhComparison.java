package dev.rotakit.gate.rotation.calibrate;

import dev.rotakit.gate.fork.PlainJmh;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.ElementType;
import dev.rotakit.gate.rotation.Split;
import dev.rotakit.gate.rotation.driver.AlgorithmNames;
import dev.rotakit.gate.rotation.loading.Build;
import dev.rotakit.gate.rotation.measure.CellRunner;
import dev.rotakit.gate.rotation.measure.CellSettings;
import dev.rotakit.gate.rotation.measure.Gate;
import dev.rotakit.gate.rotation.measure.Sweep;
import dev.rotakit.gate.rotation.plan.GatedCell;
import dev.rotakit.gate.rotation.plan.Selection;
import dev.rotakit.gate.run.MachineLock;
import dev.rotakit.gate.run.OutputTail;
import dev.rotakit.gate.run.Unmeasurable;
import dev.rotakit.gate.statistics.SignTest;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Times the same cells as the gate does and with plain JMH. The two take turns, so that the
 * machine's drift falls on both.
 */
public record JmhComparison(
    List<String> algorithms, int runs, List<String> jvmArgs, PrintWriter out) {
  /** The times are medians over the runs, and the ratio is the median of each run's. */
  public record Row(String cell, double gateNanos, double jmhNanos, double ratio) {}

  /** The default, a block algorithm, one that moves single elements, and a reference. */
  private static final List<String> USUAL_ALGORITHMS =
      List.of("auto", "block-cycle", "triple-reverse", "guava");

  private static final List<Long> SIZES = List.of(64L, 1L << 10, 64L << 10, 1L << 20, 16L << 20);
  private static final int USUAL_RUNS = 3;

  public List<Row> run() {
    AlgorithmNames names = new AlgorithmNames(Build.BUILT_IN, out::println);
    List<String> chosen =
        Selection.orElse(algorithms, USUAL_ALGORITHMS).stream().map(names::resolve).toList();
    return MachineLock.holding(
        out,
        () -> {
          Map<Cell, List<Row>> all = new LinkedHashMap<>();
          for (int run = 0; run < (runs > 0 ? runs : USUAL_RUNS); run++) {
            for (String algorithm : chosen) {
              out.println("Run " + (run + 1) + " of " + algorithm);
              List<Cell> cells =
                  Cell.product(
                      List.of(algorithm), List.of(ElementType.INT), SIZES, List.of(Split.UNIFORM));
              for (Cell cell : cells) {
                all.computeIfAbsent(cell, unused -> new ArrayList<>()).add(compare(cell, run));
              }
            }
          }
          return all.values().stream().map(JmhComparison::median).toList();
        });
  }

  private Row compare(Cell cell, int run) {
    double gate = asTheGateDoes(cell, run);
    double jmh = withJmh(cell);
    return new Row(cell.toString(), gate, jmh, gate / jmh);
  }

  private double asTheGateDoes(Cell cell, int fork) {
    GatedCell gated = GatedCell.againstBaseline(cell, Build.BUILT_IN, Build.BUILT_IN, 0, false);
    CellRunner runner =
        new CellRunner(
            new CellSettings(Split.DEFAULT_SEED, Optional.empty(), jvmArgs), Sweep.BENCHMARK);
    return runner
        .time(
            List.of(gated.interleaving()),
            each -> Gate.measurementTime(Map.of(gated.interleaving(), 0L), each),
            fork,
            1)
        .get(0)
        .getOrDefault(gated.interleaving(), Map.of())
        .values()
        .stream()
        .mapToDouble(Timing::steadyPerOperation)
        .average()
        .orElseThrow(
            () -> new Unmeasurable(cell + " could not be timed: " + runner.failures().values()));
  }

  private double withJmh(Cell cell) {
    return TempFolder.during(
        folder -> {
          Path results = folder.resolve("jmh.json");
          List<String> args = new ArrayList<>(List.of(Sweep.BENCHMARK));
          args.addAll(
              List.of("-f 1 -wi 3 -w 250ms -i 3 -r 150ms -foe true -rf json -rff".split(" ")));
          args.add(results.toString());
          cell.params().forEach((name, value) -> args.addAll(List.of("-p", name + "=" + value)));
          OutputTail output = new OutputTail();
          if (new PlainJmh(Build.BUILT_IN, jvmArgs).run(args, output, output) != 0) {
            throw new Unmeasurable("JMH failed on " + cell + output.clause());
          }
          return Results.read(results).rows().get(0).nanos();
        });
  }

  private static Row median(List<Row> runs) {
    return new Row(
        runs.get(0).cell,
        SignTest.percentile(runs, Row::gateNanos, 50),
        SignTest.percentile(runs, Row::jmhNanos, 50),
        SignTest.percentile(runs, Row::ratio, 50));
  }
}
