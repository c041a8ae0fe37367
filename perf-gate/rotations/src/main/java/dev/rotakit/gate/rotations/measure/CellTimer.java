package dev.rotakit.gate.rotations.measure;

import com.google.common.base.Functions;
import com.google.common.primitives.Longs;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.judge.AllocationJudge;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.PairedSample;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.rotations.driver.ExactCosts;
import dev.rotakit.gate.rotations.plan.CellPlan;
import dev.rotakit.gate.rotations.plan.GatedCell;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.rotations.timing.Job;
import dev.rotakit.gate.run.PairedTimer;
import dev.rotakit.gate.run.Progress;
import dev.rotakit.gate.run.Run;
import dev.rotakit.gate.run.SampledGroup;
import dev.rotakit.gate.run.SamplingLoop;
import dev.rotakit.gate.statistics.SequentialTest;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Measures and judges a plan: its exact costs first, then its times until they are decided. */
public final class CellTimer implements PairedTimer<GatedCell> {
  /** Forks differ far more than the rounds of one, so time is better spent on more forks. */
  private static final long LEAST_NANOS = 8_000_000;

  /** But starting a fork takes seconds, so a few cells share this much among them. */
  private static final long SHARED_NANOS = 600_000_000;

  /** Until the first look, which decides most cells however short their forks are. */
  private static final long MOST_NANOS_AT_FIRST = 40_000_000;

  /**
   * Each cell gets this in one of its first forks. A stall that comes only after so much work in
   * one JVM would never show in short forks, however many.
   */
  private static final long LONG_FORK_NANOS = 100_000_000;

  private final CellRunner runner;

  private final SequentialTest test;

  private CellTimer(CellSettings settings, SequentialTest test) {
    this.test = test;
    runner = new CellRunner(settings);
  }

  /** The plan is a part of the whole, whose size sets the risk that each cell may take. */
  public static Run.Measured run(
      CellPlan plan,
      CellPlan whole,
      CellSettings settings,
      Optional<Duration> timeLimit,
      PrintWriter out) {
    SequentialTest test = new SequentialTest(whole.timed());
    CellTimer timer = new CellTimer(settings, test);
    List<SampledGroup<GatedCell>> groups = new ArrayList<>();
    List<Map<Side, ExactCosts>> costs = new ArrayList<>();
    try (Progress progress = new Progress(out)) {
      for (List<GatedCell> cells : plan.groups()) {
        progress.update("checking results and counting moves");
        costs.add(timer.runner.inspect(Inspections.of(cells)));
        groups.add(new SampledGroup<>(cells, timer, test));
      }
      new SamplingLoop<>(groups, progress).run(timeLimit);
    }

    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      findings.addAll(
          timer.findings(groups.get(i), Functions.forMap(costs.get(i)), settings.jvmArgs()));
    }
    plan.untimed().forEach((algorithm, why) -> findings.add(why.about(algorithm)));
    return timer
        .runner
        .measured(findings)
        .after(plan.differences().lines(Differences.BRIEFLY), List.of());
  }

  private List<Finding> findings(
      SampledGroup<GatedCell> group, Function<Side, ExactCosts> costs, List<String> jvmArgs) {
    List<Finding> findings = new ArrayList<>();
    List<GatedCell> measured = group.measured();
    List<ExactCosts.Probe> now = new ArrayList<>();
    List<ExactCosts.Probe> before = new ArrayList<>();
    for (GatedCell gated : measured) {
      ExactCosts candidate = costs.apply(gated.candidate());
      ExactCosts control = costs.apply(gated.control());
      Stream.concat(
              group.time(gated).stream(),
              CostJudge.judge(
                  gated, candidate, control, group.forksOf(gated), test, group.hasFailed())
                  .stream())
          .filter(finding -> group.stands(gated, finding, /* isStopped= */ false))
          .map(finding -> JmhCommands.addTo(finding, gated, jvmArgs))
          .forEach(findings::add);
      now.addAll(candidate.probes());
      before.addAll(control.probes());
    }

    if (!now.isEmpty()) {
      findings.addAll(ProbeJudge.judge(measured.get(0), now, before));
    }
    return findings;
  }

  @Override
  public Map<GatedCell, List<PairedSample>> time(
      Map<GatedCell, Long> leastNanos, int firstFork, int forks) {
    Map<Interleaving, Long> longer = new LinkedHashMap<>();
    leastNanos.forEach((gated, nanos) -> longer.merge(gated.interleaving(), nanos, Math::max));

    Map<GatedCell, List<PairedSample>> samples = new LinkedHashMap<>();
    for (Map<Interleaving, Map<Side, Timing>> fork :
        runner.time(
            List.copyOf(longer.keySet()),
            each -> measurementTime(longer, each),
            firstFork,
            forks)) {
      for (GatedCell gated : leastNanos.keySet()) {
        Map<Side, Timing> bySide = fork.getOrDefault(gated.interleaving(), Map.of());
        Timing candidate = bySide.get(gated.candidate());
        Timing control = bySide.get(gated.control());
        if (candidate != null && control != null) {
          samples
              .computeIfAbsent(gated, unused -> new ArrayList<>())
              .add(new PairedSample(candidate, control));
        }
      }
    }
    return samples;
  }

  /** For a fork of these interleavings, each with the least time that it needs. */
  static Job.MeasurementTime measurementTime(Map<Interleaving, Long> leastNanos, int fork) {
    long most = fork < SequentialTest.FIRST ? MOST_NANOS_AT_FIRST : SHARED_NANOS;
    long each = Longs.constrainToRange(SHARED_NANOS / leastNanos.size(), LEAST_NANOS, most);
    Map<Interleaving, Long> longer = new HashMap<>(leastNanos);
    List<Interleaving> inOrder = List.copyOf(leastNanos.keySet());
    for (int i = fork;
        i < inOrder.size() && fork < SequentialTest.FIRST;
        i += SequentialTest.FIRST) {
      longer.merge(inOrder.get(i), LONG_FORK_NANOS, Math::max);
    }
    return new Job.MeasurementTime(each, 2, Job.MeasurementTime.SHORT_TURN_NANOS, longer);
  }

  @Override
  public Optional<AllocationJudge> allocation(GatedCell gated, List<PairedSample> forks) {
    return gated.isAgainstBaseline() && !gated.acceptsCosts()
        ? Optional.of(CostJudge.allocationJudge(forks, test))
        : Optional.empty();
  }

  @Override
  public boolean isAlive(GatedCell gated) {
    return runner.isAlive(gated.candidate()) && runner.isAlive(gated.control());
  }
}
