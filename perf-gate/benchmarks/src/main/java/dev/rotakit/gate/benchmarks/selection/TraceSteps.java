package dev.rotakit.gate.benchmarks.selection;

import com.google.common.base.Ascii;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.code.JdkUse;
import dev.rotakit.gate.code.Reach;
import dev.rotakit.gate.code.Trace;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Traces the benchmarks that their bytecode has not settled: briefly, and in doubt for longer. */
final class TraceSteps {
  /**
   * What the longest trace of a benchmark showed.
   *
   * @param reason why it must be timed
   * @param isPerhapsBroken whether its failure is the only reason
   */
  record Result(
      JmhSide side, Optional<String> reason, boolean isPerhapsBroken, boolean needsTheBaseline) {}

  private final Tracers tracers;
  private final SideReach reaches;
  private final Map<JmhSide, Phases> watched;
  private final Map<JmhSide, Result> results = new ConcurrentHashMap<>();
  private final Set<JmhSide> perhapsDisturbed = ConcurrentHashMap.newKeySet();
  private final Set<JmhSide> inDoubt = ConcurrentHashMap.newKeySet();

  /** Each benchmark comes with the iterations that a timing would watch. */
  TraceSteps(Tracers tracers, SideReach reaches, Map<JmhSide, Phases> watched) {
    this.tracers = tracers;
    this.reaches = reaches;
    this.watched = watched;
  }

  /** All brief traces come first, so that a time limit goes to those that are quickest to clear. */
  Collection<Result> run() {
    step(
        List.copyOf(watched.keySet()),
        "finding what to time",
        (side, tracer) -> tracer.trace(side, Tracer.BRIEFLY));
    step(
        watched.keySet().stream().filter(inDoubt::contains).toList(),
        "watching those in doubt",
        (side, tracer) -> tracer.watch(side, Objects.requireNonNull(watched.get(side))));
    return results.values();
  }

  private void step(List<JmhSide> sides, String what, BiFunction<JmhSide, Tracer, Trace> how) {
    BiConsumer<JmhSide, Tracer> work =
        (side, tracer) -> {
          inDoubt.remove(side);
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
    if (reason.isEmpty() && (trace.has(Trace.Event.SETS_A_PROPERTY) || reach.mayLookFurther())) {
      inDoubt.add(side);
    }
    return new Result(side, reason, false, reaches.usesAClassThatLostAMethod(reach));
  }
}
