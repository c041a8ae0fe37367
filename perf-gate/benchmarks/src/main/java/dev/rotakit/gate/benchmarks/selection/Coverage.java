package dev.rotakit.gate.benchmarks.selection;

import com.google.common.collect.Sets;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Stretch;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.code.MethodName;
import dev.rotakit.gate.code.Reach;
import dev.rotakit.gate.code.Trace;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.Progress;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/** Finds which changed methods the timed benchmarks run. A fork that times can have no probes. */
public final class Coverage {
  private static final Phases LONG_ENOUGH =
      new Phases(
          new Iterations(0, Duration.ofMillis(50)), new Iterations(2, Duration.ofMillis(50)));

  private static final String WHAT = "finding which changed methods ran";

  private final Set<MethodName> changed;
  private final JmhSettings settings;
  private final Tracers tracers;
  private final Map<JmhRow.Key, Set<MethodName>> seen = new ConcurrentHashMap<>();

  public Coverage(
      Set<MethodName> changed,
      JmhSettings settings,
      BooleanSupplier isOutOfTime,
      Progress progress) {
    this.changed = changed;
    this.settings = settings;
    tracers = new Tracers(settings, Set.of(), isOutOfTime, progress);
  }

  /** By each of these that could be traced. */
  public Map<JmhRow.Key, Set<MethodName>> of(List<Both<JmhSide>> timed) {
    Map<JmhSide, Phases> sides = new LinkedHashMap<>();
    timed.stream()
        .filter(each -> !changed.isEmpty() && Obstacles.inTheJdk(each.candidate()).isEmpty())
        .forEach(
            each -> sides.put(each.candidate(), Stretch.of(each, settings.jmhArgs()).watched()));
    Map<JmhSide, Trace> traces = new ConcurrentHashMap<>();
    tracers.forEach(
        List.copyOf(sides.keySet()),
        WHAT,
        (side, tracer) -> traces.put(side, note(side, tracer.trace(side, LONG_ENOUGH))));
    Set<String> methods = new HashSet<>();
    Map<BenchmarkBuild, BuildFiles> files = new HashMap<>();
    try {
      tracers.forEach(
          sides.keySet().stream()
              .filter(side -> seen.containsKey(side.benchmark().key()))
              .filter(
                  side ->
                      mayRunMore(
                          side,
                          traces.getOrDefault(side, Trace.NONE),
                          files.computeIfAbsent(side.build(), Selector::filesOf)))
              .filter(side -> methods.add(side.benchmark().key().benchmark()))
              .toList(),
          WHAT,
          (side, tracer) ->
              note(side, tracer.watch(side, Objects.requireNonNull(sides.get(side)))));
    } finally {
      files.values().forEach(BuildFiles::close);
    }
    return seen;
  }

  private Trace note(JmhSide side, Trace trace) {
    if (!trace.has(Trace.Event.FAILS)) {
      seen.merge(side.benchmark().key(), Set.copyOf(Sets.filter(changed, trace::ran)), Sets::union);
    }
    return trace;
  }

  /** One that no benchmark has yet been seen to run. */
  private boolean mayRunMore(JmhSide side, Trace trace, BuildFiles build) {
    try {
      Reach reach = SideReach.after(build, side, trace);
      return changed.stream()
          .filter(reach::mayRun)
          .anyMatch(method -> seen.values().stream().noneMatch(run -> run.contains(method)));
    } catch (RuntimeException e) {
      return false; // A class that cannot be read must not cost the verdict.
    }
  }
}
