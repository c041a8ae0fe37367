package dev.rotakit.gate.calibration.rotations;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.math.Stats;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.jmh.PlainJmh;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.measure.CellRunner;
import dev.rotakit.gate.rotations.measure.CellSettings;
import dev.rotakit.gate.rotations.measure.Sweep;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Selection;
import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.run.MachineLock;
import dev.rotakit.gate.run.OutputTail;
import dev.rotakit.gate.run.Unmeasurable;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Times the same cells in one fork, as a sweep does, and each alone. The two take turns, so that
 * the machine's drift falls on both.
 */
public record JmhComparison(
    List<String> algorithms, int runs, List<String> jvmArgs, PrintWriter out) {
  /** The times are means over the runs. */
  public record Row(String cell, double gateNanos, double jmhNanos, double ratio) {}

  /** The default, a block algorithm, one that moves single elements, and a reference. */
  private static final List<String> USUAL_ALGORITHMS =
      List.of("auto", "block-cycle", "triple-reverse", "guava");

  private static final List<Long> SIZES = List.of(64L, 1L << 10, 64L << 10, 1L << 20, 16L << 20);
  private static final int USUAL_RUNS = 5;

  public List<Row> run() {
    AlgorithmNames names = new AlgorithmNames(Build.BUILT_IN, out::println);
    List<String> chosen =
        Selection.orElse(algorithms, USUAL_ALGORITHMS).stream().map(names::resolve).toList();
    List<Cell> cells =
        Cell.product(chosen, List.of(ElementType.INT), SIZES, List.of(Split.UNIFORM));
    return MachineLock.holding(
        out,
        () -> {
          ListMultimap<Cell, Double> swept = ArrayListMultimap.create();
          ListMultimap<Cell, Double> alone = ArrayListMultimap.create();
          for (int run = 0; run < (runs > 0 ? runs : USUAL_RUNS); run++) {
            for (String algorithm : chosen) {
              out.println("Run " + (run + 1) + " of " + algorithm);
              swept(cells, run).forEach(swept::put);
              cells.stream()
                  .filter(cell -> cell.algorithm().equals(algorithm))
                  .forEach(cell -> alone.put(cell, withJmh(cell)));
            }
          }
          return cells.stream()
              .map(cell -> row(cell, Stats.meanOf(swept.get(cell)), Stats.meanOf(alone.get(cell))))
              .toList();
        });
  }

  /** In one fork, beside the other cells. */
  private Map<Cell, Double> swept(List<Cell> cells, int fork) {
    CellRunner runner =
        new CellRunner(new CellSettings(Split.DEFAULT_SEED, Optional.empty(), jvmArgs));
    AlgorithmNames names = new AlgorithmNames(Build.BUILT_IN, out::println);
    List<Interleaving> interleavings =
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    Cell::bytes,
                    TreeMap::new,
                    Collectors.mapping(cell -> Side.of(names, cell), Collectors.toList())))
            .values()
            .stream()
            .map(Interleaving::new)
            .toList();
    Map<Cell, Double> nanos = new HashMap<>();
    for (Map<Side, Timing> bySide :
        runner.time(interleavings, each -> Sweep.TIME, fork, 1).get(0).values()) {
      bySide.forEach((side, timing) -> nanos.put(side.cell(), Stats.meanOf(timing.nanos())));
    }
    if (!runner.failures().isEmpty()) {
      throw new Unmeasurable("not all cells could be timed: " + runner.failures().values());
    }
    return nanos;
  }

  private double withJmh(Cell cell) {
    return TempFolder.during(
        folder -> {
          Path results = folder.resolve("jmh.json");
          List<String> args = new ArrayList<>(List.of(Sweep.BENCHMARK));
          args.addAll(
              List.of("-f 1 -wi 3 -w 150ms -i 5 -r 200ms -foe true -rf json -rff".split(" ")));
          args.add(results.toString());
          cell.params().forEach((name, value) -> args.addAll(List.of("-p", name + "=" + value)));
          OutputTail output = new OutputTail();
          if (new PlainJmh(Build.BUILT_IN, jvmArgs).run(args, output, output) != 0) {
            throw new Unmeasurable("JMH failed on " + cell + output.clause());
          }
          return Results.read(results).rows().get(0).nanos();
        });
  }

  private static Row row(Cell cell, double swept, double alone) {
    return new Row(cell.toString(), swept, alone, swept / alone);
  }
}
