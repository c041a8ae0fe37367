package dev.rotakit.gate.rotations.measure;

import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.timing.Job;
import dev.rotakit.gate.run.Progress;
import dev.rotakit.gate.run.Run;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Gives every interleaving the same number of forks. */
public record Sweep(CellSettings settings, int forks, PrintWriter out) {
  public static final String BENCHMARK = "dev.rotakit.gate.rotations.jmh.RotationBenchmark.rotate";

  /**
   * The fewest rounds are the eight shifts of a large array, whose mean is the score. A turn is
   * long enough for the processor to learn the shifts again, as it does when a cell runs alone.
   */
  public static final Job.MeasurementTime TIME =
      new Job.MeasurementTime(50_000_000, 8, 2_000_000, Map.of());

  public Run.Measured run(List<Interleaving> interleavings) {
    List<Job.Inspection> checks =
        interleavings.stream()
            .flatMap(interleaving -> interleaving.sides().stream())
            .map(side -> new Job.Inspection(side, false, List.of()))
            .toList();
    CellRunner runner = new CellRunner(settings);
    try (Progress progress = new Progress(out)) {
      progress.update("checking the results of " + checks.size() + " cells");
      runner.inspect(checks);
      Duration started = progress.elapsed();
      progress.update("timing " + checks.size() + " cells in " + forks + " forks");
      for (int done = 0; done < forks; ) {
        int more = Math.min(2, forks - done);
        runner.time(interleavings, fork -> TIME, done, more);
        done += more;
        Duration left =
            progress.elapsed().minus(started).multipliedBy(forks - done).dividedBy(done);
        progress.update("fork " + done + " of " + forks, left);
      }
    }
    return runner.measured(List.of());
  }
}
