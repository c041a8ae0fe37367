package dev.rotakit.gate.cli;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import dev.rotakit.gate.benchmarks.command.BenchmarkGate;
import dev.rotakit.gate.command.Gate;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotations.command.RotationGate;
import dev.rotakit.gate.run.Run;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One run, with one verdict, for a checkout that has both a plugin and benchmarks. */
record CombinedGate(RotationGate rotations, BenchmarkGate benchmarks) implements Gate {
  @Override
  public DryRun dryRun(Optional<Duration> timeLimit) {
    return rotations.dryRun(timeLimit).and(benchmarks.dryRun(timeLimit));
  }

  @Override
  public Run.Whole prepare() {
    return rotations.prepare().and(benchmarks.prepare());
  }

  /** The rotations get half of the time limit, and the benchmarks all that those leave. */
  @Override
  public Run.Measured measure(Optional<Duration> timeLimit, Consumer<Run.Measured> keep) {
    Stopwatch watch = Stopwatch.createStarted();
    Run.Measured first = rotations.measure(timeLimit.map(limit -> limit.dividedBy(2)), keep);
    keep.accept(first);
    return first.and(
        benchmarks.measure(
            timeLimit.map(limit -> Comparators.max(Duration.ZERO, limit.minus(watch.elapsed()))),
            soFar -> keep.accept(first.and(soFar))));
  }

  @Override
  public void finish() {
    benchmarks.finish();
  }

  @Override
  public Stream<String> jvmOptions() {
    return benchmarks.jvmOptions();
  }

  @Override
  public long seed() {
    return rotations.seed();
  }

  @Override
  public Page.Sections sections(Results results, Judgement judgement) {
    return rotations.sections(results, judgement);
  }
}
