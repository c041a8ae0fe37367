package dev.rotakit.gate.rotations.measure;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.results.ResultsWriter;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.driver.ExactCosts;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.rotations.timing.Job;
import dev.rotakit.gate.rotations.timing.Report;
import dev.rotakit.gate.run.Run;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures many cells in each fork. A side that takes its fork down is blamed and left out, and the
 * fork is run again for the others.
 */
public final class CellRunner {
  /**
   * A plugin may hang on every cell, so after the first it gets this fraction of the usual wait.
   */
  private static final int TIMEOUT_DIVISOR = 10;

  private final CellSettings settings;
  private final Set<Side> asked = new HashSet<>();
  private final Map<Side, Failure> failures = new LinkedHashMap<>();
  private final Set<Side.Contender> hungBefore = new HashSet<>();
  private final Map<Cell, ResultsWriter.Row> timedRows = new LinkedHashMap<>();

  public CellRunner(CellSettings settings) {
    this.settings = settings;
  }

  /** Checks the sides, and their plugins on every type. Comes before any of them is timed. */
  Map<Side, ExactCosts> inspect(List<Job.Inspection> inspections) {
    List<Side> sides = inspections.stream().map(Job.Inspection::side).toList();
    asked.addAll(sides);
    Map<Side, ExactCosts> costs = new HashMap<>();
    while (true) {
      Stream<Job.Inspection> warmUps =
          sidesOf(Batches.warmUps(sides.stream().filter(this::isAlive).toList())).stream()
              .filter(side -> !sides.contains(side))
              .map(side -> new Job.Inspection(side, false, List.of()));
      List<Job.Inspection> open =
          Stream.concat(inspections.stream(), warmUps)
              .filter(q -> isAlive(q.side()) && !costs.containsKey(q.side()))
              .toList();
      if (open.isEmpty()) {
        return costs;
      }
      Job job = new Job.Inspect(open, settings.seed());
      Cell largest =
          Collections.max(
              job.sides().stream().map(Side::cell).toList(),
              Comparator.comparingLong(Memory::heapBytes));
      CellForks.Launch launch = new CellForks.Launch(job, settings.forInspecting(largest));
      for (Report report : run(List.of(launch), 1).get(0).reports()) {
        if (report instanceof Report.Inspected inspected) {
          costs.put(inspected.side(), inspected.costs());
        }
      }
    }
  }

  /**
   * Adds forks to each, and returns for each fork the timings of the sides that are still alive.
   */
  public List<Map<Interleaving, Map<Side, Timing>>> time(
      List<Interleaving> interleavings,
      IntFunction<Job.MeasurementTime> timeInFork,
      int firstFork,
      int forks) {
    List<Map<Interleaving, Map<Side, Timing>>> timings = new ArrayList<>();
    IntStream.range(0, forks).forEach(fork -> timings.add(new HashMap<>()));
    List<Job.Time> jobs = new ArrayList<>();
    int atOnce = Integer.MAX_VALUE;
    for (List<Interleaving> batch : Batches.of(interleavings.stream().distinct().toList())) {
      atOnce = Math.min(atOnce, settings.forksAtOnce(inputsOf(batch)));
      IntStream.range(firstFork, firstFork + forks)
          .forEach(fork -> addJob(jobs, batch, timeInFork.apply(fork), fork));
    }
    while (!jobs.isEmpty()) {
      List<Job.Time> started = List.copyOf(jobs);
      jobs.clear();
      List<CellForks.Launch> launches =
          started.stream()
              .map(
                  job ->
                      new CellForks.Launch(job, settings.forTiming(inputsOf(job.interleavings()))))
              .toList();
      List<CellForks.Harvest> outcomes = run(launches, atOnce);
      for (int i = 0; i < started.size(); i++) {
        Job.Time job = started.get(i);
        if (outcomes.get(i).crash().isPresent()) {
          addJob(jobs, job.interleavings(), job.measurementTime(), job.fork());
        } else {
          keep(outcomes.get(i).timings(), launches.get(i).jvmArgs());
          timings.get(job.fork() - firstFork).putAll(outcomes.get(i).timings());
        }
      }
    }
    return timings;
  }

  private void addJob(
      List<Job.Time> jobs, List<Interleaving> batch, Job.MeasurementTime time, int fork) {
    List<Interleaving> alive = survivors(batch);
    if (!alive.isEmpty()) {
      jobs.add(
          new Job.Time(
              alive, survivors(Batches.warmUps(sidesOf(alive))), time, settings.seed(), fork));
    }
  }

  private void keep(Map<Interleaving, Map<Side, Timing>> timings, List<String> jvmArgs) {
    for (Map<Side, Timing> bySide : timings.values()) {
      bySide.forEach(
          (side, timing) ->
              timedRows
                  .computeIfAbsent(side.row(), cell -> row(cell, jvmArgs, Optional.empty()))
                  .forks()
                  .add(timing.nanos()));
    }
  }

  private List<CellForks.Harvest> run(List<CellForks.Launch> launches, int atOnce) {
    List<CellForks.Harvest> outcomes = new CellForks(this::timeout).runAll(launches, atOnce);
    for (int i = 0; i < outcomes.size(); i++) {
      for (Report report : outcomes.get(i).reports()) {
        if (report instanceof Report.Failed failed) {
          failures.putIfAbsent(failed.side(), failed.failure());
        }
      }
      Job job = launches.get(i).job();
      outcomes.get(i).crash().ifPresent(crash -> blame(crash, job));
    }
    return outcomes;
  }

  /** A fork that dies outside any contender would do so again, so all its sides are lost. */
  private void blame(CellForks.Crash crash, Job job) {
    for (Side side : crash.blamed().map(List::of).orElse(job.sides())) {
      failures.putIfAbsent(side, new Failure(false, side.row().algorithm() + crash.reason()));
      if (crash.hung()) {
        hungBefore.add(side.contender());
      }
    }
  }

  private Duration timeout(Job job, Optional<Side> running) {
    return running
        .map(this::timeout)
        .orElseGet(
            () ->
                CellSettings.usualTimeout(
                    job.sides().stream()
                        .mapToLong(side -> side.cell().bytes())
                        .max()
                        .orElseThrow()));
  }

  private Duration timeout(Side side) {
    Duration usual = CellSettings.usualTimeout(side.cell().bytes());
    return settings
        .timeout()
        .orElse(hungBefore.contains(side.contender()) ? usual.dividedBy(TIMEOUT_DIVISOR) : usual);
  }

  private List<Interleaving> survivors(List<Interleaving> interleavings) {
    return interleavings.stream()
        .map(interleaving -> interleaving.keeping(this::isAlive))
        .filter(interleaving -> !interleaving.sides().isEmpty())
        .toList();
  }

  private static List<Cell> inputsOf(List<Interleaving> interleavings) {
    return interleavings.stream().map(Interleaving::input).toList();
  }

  private static List<Side> sidesOf(List<Interleaving> interleavings) {
    return interleavings.stream().flatMap(interleaving -> interleaving.sides().stream()).toList();
  }

  public Map<Side, Failure> failures() {
    return Collections.unmodifiableMap(failures);
  }

  boolean isAlive(Side side) {
    return !failures.containsKey(side);
  }

  /**
   * A cell that failed has a row too, which gives the reason. Its findings come before the others.
   */
  Run.Measured measured(List<Finding> others) {
    Map<Cell, ResultsWriter.Row> rows = new LinkedHashMap<>(timedRows);
    failures.keySet().forEach(side -> rows.remove(side.row()));
    List<Finding> findings = new ArrayList<>();
    failedCells()
        .forEach(
            (cell, failure) -> {
              rows.put(cell, row(cell, settings.jvmArgs(), Optional.of(failure)));
              findings.add(Finding.failed(cell, failure));
            });
    findings.addAll(others);
    return new Run.Measured(List.copyOf(rows.values()), findings);
  }

  private static ResultsWriter.Row row(Cell cell, List<String> jvmArgs, Optional<Failure> failure) {
    return new ResultsWriter.Row(
        Sweep.BENCHMARK, cell.params(), jvmArgs, new ArrayList<>(), failure);
  }

  /** Of the warm-ups, only those that tell something new: a type that fails in a working plugin. */
  private Map<Cell, Failure> failedCells() {
    Set<Side.Contender> working =
        asked.stream().filter(this::isAlive).map(Side::contender).collect(Collectors.toSet());
    Set<Object> told = new HashSet<>();
    Map<Cell, Failure> rows = new LinkedHashMap<>();
    for (boolean warmUps : new boolean[] {false, true}) {
      failures.forEach(
          (side, failure) -> {
            if (asked.contains(side) != warmUps) {
              boolean isNews = told.add(List.of(side.cell().algorithm(), side.cell().type()));
              if (!warmUps || (isNews && working.contains(side.contender()))) {
                rows.putIfAbsent(side.row(), failure);
              }
            }
          });
    }
    return rows;
  }
}
