package dev.rotakit.gate.run;

import dev.rotakit.gate.judge.Benchmark;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.PairedFork;
import dev.rotakit.gate.judge.StallJudge;
import dev.rotakit.gate.judge.TimeJudge;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.statistics.SequentialTest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Benchmarks that share their forks, what those have shown, and which benchmarks need another. */
public final class ForkGroup<B extends Benchmark> {
  /** One regression decides the run, so a short fork of the likeliest gets there soonest. */
  private static final int MOST_FOLLOWED = 16;

  private final String name;
  private final PairedTimer<B> timer;
  private final SequentialTest test;
  private final Map<B, List<PairedFork>> samples = new LinkedHashMap<>();
  private final List<Map<String, PairedFork>> wholeForks = new ArrayList<>();
  private int forks;

  public ForkGroup(String name, List<B> benchmarks, PairedTimer<B> timer, SequentialTest test) {
    this.name = name;
    this.timer = timer;
    this.test = test;
    benchmarks.forEach(benchmark -> samples.put(benchmark, new ArrayList<>()));
  }

  /** The benchmarks of the next fork; none when all is decided, or a slowdown is certain. */
  List<B> next() {
    List<B> alive = alive();
    Verdict onStalls = stalls().map(Finding::verdict).orElse(Verdict.UNCHANGED);
    if (onStalls == Verdict.REGRESSED
        || alive.stream()
            .anyMatch(b -> b.time().isOverBaseline() && verdict(b) == Verdict.REGRESSED)) {
      return List.of();
    }
    if (onStalls == Verdict.INCONCLUSIVE && wholeForks.size() < SequentialTest.LAST) {
      return alive;
    }
    return alive.stream()
        .filter(b -> verdict(b) == Verdict.INCONCLUSIVE && forksOf(b).size() < SequentialTest.LAST)
        .sorted(Comparator.comparingDouble(b -> -suspicion(b)))
        .limit(forks < SequentialTest.FIRST ? alive.size() : MOST_FOLLOWED)
        .toList();
  }

  /** Those of {@link #next} that were past their limit in every fork, and only await certainty. */
  List<B> nextIfShortOfTime() {
    return next().stream()
        .filter(b -> suspicion(b) == 1 && forksOf(b).size() < SequentialTest.LAST)
        .toList();
  }

  void addFork(List<B> benchmarks) {
    boolean whole = benchmarks.size() == alive().size() && wholeForks.size() == forks;
    Map<String, PairedFork> fork = new LinkedHashMap<>();
    timer
        .time(benchmarks, forks++)
        .forEach(
            (benchmark, sample) -> {
              forksOf(benchmark).add(sample);
              fork.put(benchmark.name(), sample);
            });
    if (whole && !fork.isEmpty()) {
      wholeForks.add(fork);
    }
  }

  long settled() {
    return samples.size()
        - alive().stream().filter(b -> verdict(b) == Verdict.INCONCLUSIVE).count();
  }

  public List<B> alive() {
    return samples.keySet().stream().filter(timer::isAlive).toList();
  }

  public List<PairedFork> forksOf(B benchmark) {
    return samples.getOrDefault(benchmark, List.of());
  }

  /** Empty if its time has no limit. */
  public Optional<Finding> time(B benchmark) {
    return benchmark.maxRatio().isEmpty()
        ? Optional.empty()
        : Optional.of(TimeJudge.judge(benchmark, forksOf(benchmark), test));
  }

  public Optional<Finding> stalls() {
    return alive().stream()
        .findFirst()
        .filter(first -> first.time().isOverBaseline())
        .map(first -> StallJudge.judge(name, first.maxRatio().orElseThrow(), wholeForks, test));
  }

  private Verdict verdict(B benchmark) {
    return time(benchmark)
        .map(Finding::verdict)
        .orElse(forksOf(benchmark).isEmpty() ? Verdict.INCONCLUSIVE : Verdict.WITHIN_BUDGET);
  }

  private double suspicion(B benchmark) {
    return benchmark.maxRatio().isEmpty() ? 0 : TimeJudge.suspicion(benchmark, forksOf(benchmark));
  }
}
