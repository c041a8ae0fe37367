package dev.rotakit.gate.rotation.measure;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.results.ForkTiming;
import dev.rotakit.gate.results.ResultsWriter;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.driver.ExactCosts;
import dev.rotakit.gate.rotation.plan.Interleaving;
import dev.rotakit.gate.rotation.plan.Side;
import dev.rotakit.gate.rotation.timing.ForkEvent;
import dev.rotakit.gate.rotation.timing.Job;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Measures many cells in each fork. A side that takes its fork down is blamed and left out, and the
 * fork is run again for the others.
 */
public final class ForkRunner {
  /**
   * A plugin may hang on every cell, so after the first it gets this fraction of the usual wait.
   */
  private static final int TIMEOUT_DIVISOR = 10;

  private final ForkSettings settings;
  private final String benchmark;
  private final Set<Side> asked = new HashSet<>();
  private final Map<Side, Failure> failures = new LinkedHashMap<>();
  private final Set<Side.Contender> hungBefore = new HashSet<>();
  private final Map<Cell, ResultsWriter.Row> timedRows = new LinkedHashMap<>();

  /**
   * Its rows get the name of this JMH benchmark, by which {@code compare} matches stored results.
   */
  public ForkRunner(ForkSettings settings, String benchmark) {
    this.benchmark = benchmark;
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
      for (ForkEvent entry : run(job, settings.forInspecting(largest)).events()) {
        if (entry instanceof ForkEvent.Inspected inspected) {
          costs.put(inspected.side(), inspected.costs());
        }
      }
    }
  }

  /** Adds one fork to each, and returns the timings of the sides that are still alive. */
  public Map<Interleaving, Map<Side, ForkTiming>> time(
      List<Interleaving> interleavings, Job.MeasurementTime measurementTime, int fork) {
    Map<Interleaving, Map<Side, ForkTiming>> timings = new HashMap<>();
    for (List<Interleaving> batch : Batches.of(interleavings.stream().distinct().toList())) {
      List<String> jvmArgs = settings.forTiming(batch.stream().map(Interleaving::input).toList());
      List<ForkEvent.Timed> timed = timeBatch(batch, measurementTime, fork, jvmArgs);
      for (ForkEvent.Timed entry : timed) {
        timedRows
            .computeIfAbsent(entry.side().row(), cell -> row(cell, jvmArgs, Optional.empty()))
            .forks()
            .add(entry.timing().nanos());
        timings
            .computeIfAbsent(entry.interleaving(), unused -> new HashMap<>())
            .put(entry.side(), entry.timing());
      }
    }
    return timings;
  }

  private List<ForkEvent.Timed> timeBatch(
      List<Interleaving> batch,
      Job.MeasurementTime measurementTime,
      int fork,
      List<String> jvmArgs) {
    for (List<Interleaving> alive = survivors(batch); !alive.isEmpty(); alive = survivors(batch)) {
      List<Interleaving> warmUps = survivors(Batches.warmUps(sidesOf(alive)));
      ForkProcess.Outcome outcome =
          run(new Job.Time(alive, warmUps, measurementTime, settings.seed(), fork), jvmArgs);
      if (outcome.crash().isEmpty()) {
        return outcome.events().stream()
            .filter(ForkEvent.Timed.class::isInstance)
            .map(ForkEvent.Timed.class::cast)
            .toList();
      }
    }
    return List.of();
  }

  private ForkProcess.Outcome run(Job job, List<String> jvmArgs) {
    long bytes = job.sides().stream().mapToLong(side -> side.cell().bytes()).max().orElseThrow();
    ForkProcess.Outcome outcome =
        ForkProcess.run(
            job, jvmArgs, side -> side.map(this::timeout).orElse(ForkSettings.usualTimeout(bytes)));
    for (ForkEvent entry : outcome.events()) {
      if (entry instanceof ForkEvent.Failed failed) {
        failures.putIfAbsent(failed.side(), failed.failure());
      }
    }
    outcome.crash().ifPresent(crash -> blame(crash, job));
    return outcome;
  }

  /** A fork that dies outside any contender would do so again, so all its sides are lost. */
  private void blame(ForkProcess.Crash crash, Job job) {
    for (Side side : crash.blamed().filter(this::isAlive).map(List::of).orElse(job.sides())) {
      failures.putIfAbsent(
          side, new Failure(false, side.row().algorithm() + ": " + crash.reason()));
      if (crash.hung()) {
        hungBefore.add(side.contender());
      }
    }
  }

  private Duration timeout(Side side) {
    Duration usual = ForkSettings.usualTimeout(side.cell().bytes());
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
              findings.add(Finding.failed(cell.toString(), failure));
            });
    findings.addAll(others);
    return new Run.Measured(List.copyOf(rows.values()), findings);
  }

  private ResultsWriter.Row row(Cell cell, List<String> jvmArgs, Optional<Failure> failure) {
    return new ResultsWriter.Row(benchmark, cell.params(), jvmArgs, new ArrayList<>(), failure);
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
