package dev.rotakit.gate.benchmarks;

import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.ForkResult;
import dev.rotakit.gate.benchmarks.forks.Forks;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.TurnReport;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.run.Progress;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Forks that start no JVM. */
abstract class FakeForks implements Forks {
  /** Only {@code results.json} takes its figures from JMH's file. */
  private static final Results NO_FIGURES =
      Results.read(Path.of("../src/test/resources/041926b/benchmarks/results.json"));

  private final JmhArgs args;
  long heap = 1 << 20;
  boolean hasChildProcess;

  FakeForks(JmhArgs args) {
    this.args = args;
  }

  /** All that the gate does between its plan and its profiles. */
  static List<Finding> gate(BenchmarkPlan.Part plan, Forks forks) {
    return gate(plan, forks, Optional.empty(), () -> 0).measured(List.of(), List.of()).findings();
  }

  static SuiteTimer gate(
      BenchmarkPlan.Part plan, Forks forks, Optional<Duration> limit, LongSupplier clock) {
    return gate(plan, forks, limit, clock, Shortcuts.none());
  }

  static SuiteTimer gate(
      BenchmarkPlan.Part plan,
      Forks forks,
      Optional<Duration> limit,
      LongSupplier clock,
      Shortcuts shortcuts) {
    SuiteTimer gate =
        new SuiteTimer(
            plan, new JmhSettings(forks.jmhArgs(), List.of(), Optional.empty()), shortcuts);
    Progress progress = new Progress(new PrintWriter(Writer.nullWriter()), false, clock);
    gate.measure(forks, new TimeBudget(limit, progress), progress, () -> {});
    return gate;
  }

  ForkResult outcome(List<TurnReport> turns) {
    return new ForkResult(turns, NO_FIGURES, heap, hasChildProcess);
  }

  @Override
  public Both<ForkResult> pair(Both<JmhSide> sides, Schedule schedule, int index) {
    return sides.map(side -> alone(side, schedule));
  }

  @Override
  public boolean hasAProcessorForEachSide() {
    return true;
  }

  @Override
  public JmhArgs jmhArgs() {
    return args;
  }
}
