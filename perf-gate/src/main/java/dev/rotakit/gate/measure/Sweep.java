package dev.rotakit.gate.measure;

import dev.rotakit.gate.fork.RotationBenchmark;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.results.Timing;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.openjdk.jmh.results.BenchmarkResult;

/** Times cells one at a time. Neighbours take turns fork by fork, so a slow spell hits them all. */
public record Sweep(Forks forks, int forksPerCell, PrintWriter out) {
  /** Each group is one type, size and split, whose contenders will be compared. */
  public Measurements run(List<List<Cell>> groups, Function<String, Build> buildOf) {
    int total = groups.stream().mapToInt(List::size).sum();
    long forksLeft = (long) total * forksPerCell;
    int finished = 0;
    Progress progress = new Progress(out);
    List<Timing> timings = new ArrayList<>();
    Map<Cell, Finding> failures = new LinkedHashMap<>();
    for (List<Cell> group : groups) {
      for (int fork = 0; fork < forksPerCell; fork++) {
        for (Cell cell : group) {
          try {
            if (!failures.containsKey(cell)) {
              timings.add(time(cell, buildOf.apply(cell.algorithm()), fork));
            }
          } catch (ForkFailure e) {
            failures.put(cell, e.about(cell));
          }
          finished += fork == forksPerCell - 1 ? 1 : 0;
          progress.forkEnded(cell, finished, total, --forksLeft);
        }
      }
    }
    timings.removeIf(timing -> failures.containsKey(timing.cell()));
    return new Measurements(timings, List.copyOf(failures.values()));
  }

  private Timing time(Cell cell, Build build, int fork) throws ForkFailure {
    BenchmarkResult result =
        forks.run(
            forks
                .options(RotationBenchmark.class, cell, build, fork)
                .operationsPerInvocation(cell.shifts(forks.seed()).length)
                .build(),
            cell);
    return new Timing(
        cell,
        result.getParams(),
        result.getIterationResults().stream().map(i -> i.getPrimaryResult().getScore()).toList());
  }
}
