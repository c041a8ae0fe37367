package dev.rotakit.gate.rotation.measure;

import com.google.common.base.Functions;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.PairedFork;
import dev.rotakit.gate.results.ForkTiming;
import dev.rotakit.gate.rotation.driver.ExactCosts;
import dev.rotakit.gate.rotation.plan.GatePlan;
import dev.rotakit.gate.rotation.plan.GatedCell;
import dev.rotakit.gate.rotation.plan.Interleaving;
import dev.rotakit.gate.rotation.plan.Side;
import dev.rotakit.gate.rotation.timing.Job;
import dev.rotakit.gate.run.ForkGroup;
import dev.rotakit.gate.run.ForkLoop;
import dev.rotakit.gate.run.PairedTimer;
import dev.rotakit.gate.run.Progress;
import dev.rotakit.gate.run.Run;
import dev.rotakit.gate.statistics.SequentialTest;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Measures and judges a plan: its exact costs first, then its times until they are decided. */
public final class Gate implements PairedTimer<GatedCell> {
  private static final String BENCHMARK = "dev.rotakit.gate.fork.PairedBenchmark.pair";

  /** Forks differ far more than the rounds of one, so time is better spent on more forks. */
  private static final Job.MeasurementTime TIME = new Job.MeasurementTime(8_000_000, 2);

  private final ForkRunner runner;

  private Gate(ForkSettings settings) {
    runner = new ForkRunner(settings, BENCHMARK);
  }

  /** The plan is a part of the whole, whose size sets the risk that each cell may take. */
  public static Run.Measured run(
      GatePlan plan,
      GatePlan whole,
      ForkSettings settings,
      Optional<Duration> timeLimit,
      PrintWriter out) {
    Gate gate = new Gate(settings);
    Progress progress = new Progress(out, plan.cells().size());
    SequentialTest test = new SequentialTest(whole.timed(), whole.groups().size());
    List<ForkGroup<GatedCell>> groups = new ArrayList<>();
    List<Map<Side, ExactCosts>> costs = new ArrayList<>();
    for (List<GatedCell> cells : plan.groups()) {
      progress.at(0, "checking results and counting moves");
      costs.add(gate.runner.inspect(Inspections.of(cells)));
      groups.add(new ForkGroup<>(cells.get(0).group(), cells, gate, test));
    }
    new ForkLoop(timeLimit, progress).run(groups);

    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      findings.addAll(findings(groups.get(i), Functions.forMap(costs.get(i))));
    }
    plan.untimed().forEach((algorithm, why) -> findings.add(why.about(algorithm)));
    return gate.runner.measured(findings);
  }

  private static List<Finding> findings(
      ForkGroup<GatedCell> group, Function<Side, ExactCosts> costs) {
    List<Finding> findings = new ArrayList<>();
    List<GatedCell> alive = group.alive();
    List<ExactCosts.Probe> now = new ArrayList<>();
    List<ExactCosts.Probe> before = new ArrayList<>();
    for (GatedCell gated : alive) {
      ExactCosts candidate = costs.apply(gated.candidate());
      ExactCosts control = costs.apply(gated.control());
      group.time(gated).ifPresent(findings::add);
      findings.addAll(CostJudge.judge(gated, candidate, control, group.forksOf(gated)));
      now.addAll(candidate.probes());
      before.addAll(control.probes());
    }
    group.stalls().ifPresent(findings::add);
    if (!now.isEmpty()) {
      findings.addAll(ProbeJudge.judge(alive.get(0), now, before));
    }
    return findings;
  }

  @Override
  public Map<GatedCell, PairedFork> time(List<GatedCell> cells, int fork) {
    Map<Interleaving, Map<Side, ForkTiming>> timings =
        runner.time(cells.stream().map(GatedCell::interleaving).toList(), TIME, fork);
    Map<GatedCell, PairedFork> samples = new LinkedHashMap<>();
    for (GatedCell gated : cells) {
      Map<Side, ForkTiming> bySide = timings.getOrDefault(gated.interleaving(), Map.of());
      ForkTiming candidate = bySide.get(gated.candidate());
      ForkTiming control = bySide.get(gated.control());
      if (candidate != null && control != null) {
        samples.put(gated, new PairedFork(candidate, control));
      }
    }
    return samples;
  }

  @Override
  public boolean isAlive(GatedCell gated) {
    return runner.isAlive(gated.candidate()) && runner.isAlive(gated.control());
  }
}
