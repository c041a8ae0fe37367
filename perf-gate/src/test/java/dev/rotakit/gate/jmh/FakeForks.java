package dev.rotakit.gate.jmh;

import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.jmh.run.Forks;
import dev.rotakit.gate.jmh.run.JmhOutcome;
import dev.rotakit.gate.jmh.run.JmhSettings;
import dev.rotakit.gate.jmh.run.JmhSide;
import dev.rotakit.gate.jmh.run.Schedule;
import dev.rotakit.gate.jmh.run.TurnReport;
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
      Results.read(Path.of("src/test/resources/041926b/benchmarks/results.json"));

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

  static BenchmarkGate gate(
      BenchmarkPlan.Part plan, Forks forks, Optional<Duration> limit, LongSupplier clock) {
    return gate(plan, forks, limit, clock, Shortcuts.none());
  }

  static BenchmarkGate gate(
      BenchmarkPlan.Part plan,
      Forks forks,
      Optional<Duration> limit,
      LongSupplier clock,
      Shortcuts shortcuts) {
    BenchmarkGate gate =
        new BenchmarkGate(
            plan, new JmhSettings(forks.jmhArgs(), List.of(), Optional.empty()), shortcuts);
    Progress progress = new Progress(new PrintWriter(Writer.nullWriter()), false, clock);
    gate.measure(forks, new TimeBudget(limit, progress), progress, () -> {});
    return gate;
  }

  JmhOutcome outcome(List<TurnReport> turns) {
    return new JmhOutcome(turns, NO_FIGURES, heap, hasChildProcess);
  }

  @Override
  public Both<JmhOutcome> pair(Both<JmhSide> sides, Schedule schedule, int index) {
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
