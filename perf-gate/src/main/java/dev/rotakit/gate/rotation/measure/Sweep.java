package dev.rotakit.gate.rotation.measure;

import dev.rotakit.gate.rotation.plan.Interleaving;
import dev.rotakit.gate.rotation.timing.Job;
import dev.rotakit.gate.run.Progress;
import dev.rotakit.gate.run.Run;
import java.io.PrintWriter;
import java.util.List;

/** Gives every interleaving the same number of forks. */
public record Sweep(ForkSettings settings, int forks, PrintWriter out) {
  public static final String BENCHMARK = "dev.rotakit.gate.fork.RotationBenchmark.rotate";

  /** The fewest rounds are the eight shifts of a large array, whose mean is the score. */
  private static final Job.MeasurementTime TIME = new Job.MeasurementTime(50_000_000, 8);

  public Run.Measured run(List<Interleaving> interleavings) {
    List<Job.Inspection> checks =
        interleavings.stream()
            .flatMap(interleaving -> interleaving.sides().stream())
            .map(side -> new Job.Inspection(side, false, List.of()))
            .toList();
    Progress progress = new Progress(out, checks.size());
    ForkRunner runner = new ForkRunner(settings, BENCHMARK);
    progress.at(0, "checking results");
    runner.inspect(checks);
    for (int fork = 1; fork <= forks; fork++) {
      runner.time(interleavings, TIME, fork - 1);
      progress.at(fork == forks ? checks.size() : 0, "fork " + fork + " of " + forks);
    }
    return runner.measured(List.of());
  }
}
