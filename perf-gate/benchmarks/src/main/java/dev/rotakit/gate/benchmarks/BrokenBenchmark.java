package dev.rotakit.gate.benchmarks;

import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.Forks;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.SideFailure;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import java.time.Duration;
import java.util.Optional;

/**
 * A benchmark that was broken before the change, and reaches nothing that differs. Projects keep
 * some for years, and they would leave every run without a verdict.
 */
record BrokenBenchmark(GatedBenchmark benchmark, Forks runner) {
  private static final Iterations BRIEFLY = new Iterations(1, Duration.ofMillis(10));

  /** The exception that it throws in an ordinary fork, if that is the same on both sides. */
  Optional<String> error() {
    Both<Optional<String>> errors = benchmark.sides().map(this::errorOf);
    return errors.candidate().filter(unused -> !errors.differIn(error -> error));
  }

  private Optional<String> errorOf(JmhSide side) {
    try {
      runner.alone(side, Schedule.wholeForks(new Phases(BRIEFLY, BRIEFLY)));
      return Optional.empty();
    } catch (SideFailure e) {
      return e.exception();
    }
  }
}
