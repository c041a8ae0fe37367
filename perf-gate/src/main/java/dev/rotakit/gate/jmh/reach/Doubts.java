package dev.rotakit.gate.jmh.reach;

import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.code.LookUp;
import dev.rotakit.gate.code.MethodName;
import dev.rotakit.gate.code.Reach;
import java.util.Optional;

/**
 * The ways in which a benchmark may feel a difference that its calls do not lead to.
 *
 * @param ofTheLoop its reach without the fixtures around JMH's timed loop, which are taken to look
 *     up only the names that the trace has
 */
record Doubts(Reach reach, Reach ofTheLoop, Differences differences) {
  /** In words, the first that holds. */
  Optional<String> first() {
    return byReflection()
        .or(
            () ->
                in(
                    ofTheLoop.mayMake(LookUp.CLASSES),
                    !differences.isEmpty(),
                    "it may load any class by name"))
        .or(
            () ->
                in(
                    ofTheLoop.mayMake(LookUp.RESOURCES),
                    !differences.resources().isEmpty(),
                    "it may open any resource"))
        .or(
            () ->
                in(
                    reach.madeOrMayMake(LookUp.SYSTEM_LOADER),
                    !differences.isEmpty(),
                    "it may use the system class loader"));
  }

  /** Those are not compared, since nothing says which they are. */
  Optional<String> filesBesideTheBuild() {
    return in(
        reach.madeOrMayMake(LookUp.LOCATION),
        reach.madeOrMayMake(LookUp.FILES).isPresent(),
        "it may open files beside its build, which it locates");
  }

  Optional<String> filesInTheWorkingFolder() {
    return in(reach.madeOrMayMake(LookUp.FILES), true, "it may open files in its working folder");
  }

  /**
   * A setup's calls are in the trace, but a list of methods also shows those that were not called.
   */
  private Optional<String> byReflection() {
    boolean anyMethod = reach.mayMake(LookUp.MEMBERS).isPresent();
    return differences.methods().entrySet().stream()
        .filter(change -> reach.uses(change.getKey().owner()))
        .filter(change -> anyMethod || change.getValue() != Differences.Change.CHANGED)
        .findFirst()
        .flatMap(
            change ->
                in(
                    reach.madeOrMayMake(LookUp.MEMBERS),
                    true,
                    "it may find " + change.getKey() + " by reflection"));
  }

  private static Optional<String> in(Optional<MethodName> method, boolean matters, String what) {
    return method.filter(unused -> matters).map(name -> what + ", in " + name);
  }
}
