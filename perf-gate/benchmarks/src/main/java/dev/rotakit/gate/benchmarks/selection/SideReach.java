package dev.rotakit.gate.benchmarks.selection;

import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.code.MethodName;
import dev.rotakit.gate.code.Reach;
import dev.rotakit.gate.code.Trace;
import java.util.Optional;
import java.util.function.Predicate;

/** What the benchmarks of one side can reach, by their bytecode and by a trace. */
final class SideReach {
  private final BuildFiles build;
  private final Differences differences;
  private final OpenedFiles files;
  private final boolean dataMayDiffer;

  /** The flag says whether any file may differ that is no source of classes. */
  SideReach(BuildFiles build, Differences differences, OpenedFiles files, boolean dataMayDiffer) {
    this.build = build;
    this.differences = differences;
    this.files = files;
    this.dataMayDiffer = dataMayDiffer;
  }

  /** With every value of its parameters, and on every path of its setup. */
  Reach atMost(JmhSide side, Trace trace) {
    return reach(build, side, trace, method -> true);
  }

  /** Whatever its setup has made. */
  Reach atLeast(JmhSide side) {
    return reach(
        build, side, Trace.NONE, method -> !isTrialSetup(method) && !method.isInitialiser());
  }

  /** Its setup counts only with what it did, which tells one value of a parameter from another. */
  Reach after(JmhSide side, Trace trace) {
    return after(build, side, trace);
  }

  static Reach after(BuildFiles build, JmhSide side, Trace trace) {
    return reach(build, side, trace, method -> !isTrialSetup(method));
  }

  private static Reach reach(
      BuildFiles build, JmhSide side, Trace trace, Predicate<MethodName> isFollowed) {
    return Reach.of(
        build, side.benchmark().features().generatedClass(), trace, isFollowed, JmhLoader::isJmh);
  }

  /** JMH's generated class makes each state, and runs its trial's fixtures, in such a method. */
  private static boolean isTrialSetup(MethodName method) {
    return method.name().startsWith("_jmh_tryInit_");
  }

  /** Why it must be timed, as far as this trace and its reach show. */
  Optional<String> reason(Trace trace, Reach reach) {
    return reach
        .firstOf(differences)
        .or(() -> files.firstOf(trace.all(Trace.Event.OPENS)))
        .or(
            () ->
                trace.all(Trace.Event.STARTS_A_PROCESS).stream()
                    .findFirst()
                    .map(program -> "it starts " + program + ", which may read anything"))
        .or(
            () ->
                Optional.of("it calls native code, which may read any file")
                    .filter(why -> dataMayDiffer && trace.has(Trace.Event.CALLS_NATIVE_CODE)));
  }

  /**
   * Both sides run the same code up to the first difference. So the candidate shows that
   * difference, unless it is a method that only the baseline has.
   */
  boolean usesAClassThatLostAMethod(Reach reach) {
    return differences.methods().entrySet().stream()
        .anyMatch(
            each ->
                each.getValue() == Differences.Change.REMOVED && reach.uses(each.getKey().owner()));
  }
}
