package dev.rotakit.gate.measure;

import dev.rotakit.gate.fork.Entry;
import dev.rotakit.gate.fork.Job;
import dev.rotakit.gate.plan.Bout;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Side;
import dev.rotakit.gate.results.Census;
import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.results.Lap;
import dev.rotakit.gate.results.Measurements;
import dev.rotakit.gate.results.Timing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Measures many cells in each fork. A side that takes its fork down is blamed and left out, and the
 * fork is run again for the others.
 */
final class Engine {
  /**
   * A plugin may hang on every cell, so after the first it gets this fraction of the usual wait.
   */
  private static final int IMPATIENCE = 10;

  private final ForkSettings settings;
  private final Set<Side> asked = new HashSet<>();
  private final Map<Side, Failure> failures = new LinkedHashMap<>();
  private final Set<Side.Entrant> hungBefore = new HashSet<>();
  private final Map<Side, List<Timing>> timings = new LinkedHashMap<>();

  Engine(ForkSettings settings) {
    this.settings = settings;
  }

  /** Checks the sides, and their plugins on every type. Comes before any of them is timed. */
  Map<Side, Census> inspect(List<Job.Question> questions) {
    List<Side> sides = questions.stream().map(Job.Question::side).toList();
    asked.addAll(sides);
    Map<Side, Census> censuses = new HashMap<>();
    while (true) {
      Stream<Job.Question> primers =
          sidesOf(Batches.primers(sides.stream().filter(this::isAlive).toList())).stream()
              .filter(side -> !sides.contains(side))
              .map(side -> new Job.Question(side, false, List.of()));
      List<Job.Question> open =
          Stream.concat(questions.stream(), primers)
              .filter(q -> isAlive(q.side()) && !censuses.containsKey(q.side()))
              .toList();
      if (open.isEmpty()) {
        return censuses;
      }
      Job job = new Job.Inspect(open, settings.seed());
      Cell largest =
          Collections.max(
              job.sides().stream().map(Side::cell).toList(),
              Comparator.comparingLong(Memory::heapBytes));
      for (Entry entry : run(job, settings.forInspecting(largest)).entries()) {
        if (entry instanceof Entry.Inspected inspected) {
          censuses.put(inspected.side(), inspected.census());
        }
      }
    }
  }

  /** Adds one fork to each bout, and returns the laps of the sides that are still alive. */
  Map<Bout, Map<Side, Lap>> time(List<Bout> bouts, Job.Effort effort, int fork) {
    Map<Bout, Map<Side, Lap>> laps = new HashMap<>();
    for (List<Bout> batch : Batches.of(bouts.stream().distinct().toList())) {
      List<String> jvmArgs = settings.forTiming(batch.stream().map(Bout::input).toList());
      List<Entry.Timed> timed = timeBatch(batch, effort, fork, jvmArgs);
      for (Entry.Timed entry : timed) {
        timings
            .computeIfAbsent(entry.side(), unused -> new ArrayList<>())
            .add(new Timing(entry.side().row(), jvmArgs, entry.lap().nanos()));
        laps.computeIfAbsent(entry.bout(), unused -> new HashMap<>())
            .put(entry.side(), entry.lap());
      }
    }
    return laps;
  }

  private List<Entry.Timed> timeBatch(
      List<Bout> batch, Job.Effort effort, int fork, List<String> jvmArgs) {
    for (List<Bout> alive = survivors(batch); !alive.isEmpty(); alive = survivors(batch)) {
      List<Bout> primers = survivors(Batches.primers(sidesOf(alive)));
      Forks.Outcome outcome =
          run(new Job.Time(alive, primers, effort, settings.seed(), fork), jvmArgs);
      if (outcome.death().isEmpty()) {
        return outcome.entries().stream()
            .filter(Entry.Timed.class::isInstance)
            .map(Entry.Timed.class::cast)
            .toList();
      }
    }
    return List.of();
  }

  private Forks.Outcome run(Job job, List<String> jvmArgs) {
    long bytes = job.sides().stream().mapToLong(side -> side.cell().bytes()).max().orElseThrow();
    Forks.Outcome outcome =
        Forks.run(
            job,
            jvmArgs,
            side -> side.map(this::patience).orElse(ForkSettings.usualTimeout(bytes)));
    for (Entry entry : outcome.entries()) {
      if (entry instanceof Entry.Failed failed) {
        failures.putIfAbsent(failed.side(), failed.failure());
      }
    }
    outcome.death().ifPresent(death -> blame(death, job));
    return outcome;
  }

  /** A fork that dies outside any contender would do so again, so all its sides are lost. */
  private void blame(Forks.Death death, Job job) {
    for (Side side : death.blamed().filter(this::isAlive).map(List::of).orElse(job.sides())) {
      failures.putIfAbsent(
          side, new Failure(false, side.row().algorithm() + ": " + death.reason()));
      if (death.hung()) {
        hungBefore.add(side.entrant());
      }
    }
  }

  private Duration patience(Side side) {
    Duration usual = ForkSettings.usualTimeout(side.cell().bytes());
    return settings
        .timeout()
        .orElse(hungBefore.contains(side.entrant()) ? usual.dividedBy(IMPATIENCE) : usual);
  }

  private List<Bout> survivors(List<Bout> bouts) {
    return bouts.stream()
        .map(bout -> bout.keeping(this::isAlive))
        .filter(bout -> !bout.sides().isEmpty())
        .toList();
  }

  private static List<Side> sidesOf(List<Bout> bouts) {
    return bouts.stream().flatMap(bout -> bout.sides().stream()).toList();
  }

  Map<Side, Failure> failures() {
    return Collections.unmodifiableMap(failures);
  }

  boolean isAlive(Side side) {
    return !failures.containsKey(side);
  }

  /** Of the primers, only those that tell something new: a type that fails in a working plugin. */
  Measurements measurements() {
    Set<Side.Entrant> working =
        asked.stream().filter(this::isAlive).map(Side::entrant).collect(Collectors.toSet());
    Set<Object> told = new HashSet<>();
    Map<Cell, Failure> rows = new LinkedHashMap<>();
    for (boolean primers : new boolean[] {false, true}) {
      failures.forEach(
          (side, failure) -> {
            if (asked.contains(side) != primers) {
              boolean isNews = told.add(List.of(side.cell().algorithm(), side.cell().type()));
              if (!primers || (isNews && working.contains(side.entrant()))) {
                rows.putIfAbsent(side.row(), failure);
              }
            }
          });
    }
    return new Measurements(
        timings.entrySet().stream()
            .filter(entry -> isAlive(entry.getKey()))
            .flatMap(entry -> entry.getValue().stream())
            .toList(),
        rows);
  }
}
