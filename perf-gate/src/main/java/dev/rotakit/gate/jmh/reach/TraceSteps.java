package dev.rotakit.gate.jmh.reach;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import dev.rotakit.gate.code.JdkUse;
import dev.rotakit.gate.code.Reach;
import dev.rotakit.gate.code.Trace;
import dev.rotakit.gate.jmh.harness.Phases;
import dev.rotakit.gate.jmh.run.JmhSide;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Traces the benchmarks that their bytecode has not settled: briefly, and in doubt for longer. */
final class TraceSteps {
  /** Where a benchmark may still look something up, or open it. */
  private enum Doubt {
    NONE,
    IN_FIXTURES,
    IN_THE_LOOP
  }

  /**
   * What the longest trace of a benchmark showed.
   *
   * @param reason why it must be timed
   * @param isPerhapsBroken whether its failure is the only reason
   */
  record Result(
      JmhSide side, Optional<String> reason, boolean isPerhapsBroken, boolean needsTheBaseline) {}

  private static final List<Trace.Event> FOUND =
      List.of(Trace.Event.LOADS, Trace.Event.LOOKS_UP, Trace.Event.OPENS);

  private final Tracers tracers;
  private final SideReach reaches;
  private final Map<JmhSide, Phases> watched;
  private final Map<JmhSide, Result> results = new ConcurrentHashMap<>();
  private final Set<JmhSide> perhapsDisturbed = ConcurrentHashMap.newKeySet();
  private final Map<JmhSide, Doubt> doubts = new ConcurrentHashMap<>();

  /** How many classes, resources and files each one's latest trace came to. */
  private final Map<JmhSide, Integer> found = new ConcurrentHashMap<>();

  /** Each benchmark comes with the iterations that a timing would watch. */
  TraceSteps(Tracers tracers, SideReach reaches, Map<JmhSide, Phases> watched) {
    this.tracers = tracers;
    this.reaches = reaches;
    this.watched = watched;
  }

  /**
   * All brief traces come first, so that a time limit goes to those that are quickest to clear. A
   * class's benchmarks share their fixtures, so one is watched for all. If time brought it to
   * nothing new, the others need only as many iterations, however short.
   */
  Collection<Result> run() {
    step(
        List.copyOf(watched.keySet()),
        "finding what to time",
        (side, tracer) -> tracer.trace(side, Tracer.BRIEFLY));
    Map<JmhSide, Integer> foundAtFirst = Map.copyOf(found);
    Map<String, JmhSide> firstOfItsClass = new LinkedHashMap<>();
    List<JmhSide> others = new ArrayList<>();
    for (JmhSide side : with(Doubt.IN_FIXTURES)) {
      if (firstOfItsClass.putIfAbsent(classOf(side), side) != null) {
        others.add(side);
      }
    }
    step(
        Stream.concat(firstOfItsClass.values().stream(), with(Doubt.IN_THE_LOOP).stream()).toList(),
        "watching those in doubt",
        (side, tracer) -> tracer.watch(side, phasesOf(side)));
    Set<String> settled =
        Set.copyOf(
            Maps.filterValues(
                    firstOfItsClass,
                    first ->
                        doubts.get(first) == Doubt.IN_FIXTURES
                            && Objects.equals(found.get(first), foundAtFirst.get(first)))
                .keySet());
    step(
        others,
        "watching their fixtures",
        (side, tracer) ->
            settled.contains(classOf(side))
                ? tracer.trace(side, Tracer.shortened(phasesOf(side)))
                : tracer.watch(side, phasesOf(side)));
    return results.values();
  }

  private List<JmhSide> with(Doubt doubt) {
    return watched.keySet().stream().filter(side -> doubts.get(side) == doubt).toList();
  }

  private Phases phasesOf(JmhSide side) {
    return Objects.requireNonNull(watched.get(side));
  }

  private static String classOf(JmhSide side) {
    return side.benchmark().key().benchmark().replaceFirst("\\.[^.]*$", "");
  }

  private void step(List<JmhSide> sides, String what, BiFunction<JmhSide, Tracer, Trace> how) {
    BiConsumer<JmhSide, Tracer> work =
        (side, tracer) -> {
          doubts.remove(side);
          Trace trace = how.apply(side, tracer);
          results.put(
              side,
              Selector.inDoubtTimed(
                  () ->
                      trace.has(Trace.Event.FAILS)
                          ? ofFailure(side, trace, tracer)
                          : of(side, trace, tracer),
                  why -> new Result(side, Optional.of(why), false, false)));
        };
    tracers.forEach(sides, what, work);
    tracers.oneByOne(sides.stream().filter(perhapsDisturbed::remove).toList(), what, work);
  }

  private Result ofFailure(JmhSide side, Trace trace, Tracer tracer) {
    String cause = trace.all(Trace.Event.FAILS).iterator().next();
    if (cause.equals(Obstacles.NO_TIME)) {
      return new Result(side, Optional.of(cause), false, false);
    }
    Reach reach = reaches.atMost(side, trace);
    Optional<String> reason = reaches.reason(trace, reach);
    // Code that only computes, and has enough memory, fails by itself.
    if (!trace.has(Trace.Event.RUNS)
        || reach.mayHaveUsed(JdkUse.FILES)
        || cause.contains("OutOfMemory")) {
      tracer.endJvm();
      if (reason.isEmpty()) {
        perhapsDisturbed.add(side);
      }
    }
    return new Result(
        side,
        reason.or(
            () -> Optional.of("it could not be traced: " + Ascii.truncate(cause, 120, "..."))),
        reason.isEmpty(),
        false);
  }

  private Result of(JmhSide side, Trace trace, Tracer tracer) {
    Reach reach = reaches.after(side, trace);
    if (reach.mayHaveUsed(JdkUse.ANYTHING)) {
      tracer.endJvm();
    }
    Optional<String> reason = reaches.reason(trace, reach);
    doubts.put(side, reason.isPresent() ? Doubt.NONE : doubtOf(side, trace, reach));

    found.put(side, FOUND.stream().mapToInt(event -> trace.all(event).size()).sum());
    return new Result(side, reason, false, reaches.usesAClassThatLostAMethod(reach));
  }

  private Doubt doubtOf(JmhSide side, Trace trace, Reach reach) {
    if (trace.has(Trace.Event.SETS_A_PROPERTY)) {
      return Doubt.IN_THE_LOOP;
    }
    return !reach.mayLookFurther()
        ? Doubt.NONE
        : reaches.ofTheLoop(side, trace).mayLookFurther() ? Doubt.IN_THE_LOOP : Doubt.IN_FIXTURES;
  }
}
