package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * The TCK as JUnit tests, one for each {@link Rule}.
 *
 * <pre>{@code
 * class BridgeTest extends RotationAlgorithmTck {
 *   protected RotationAlgorithm algorithm() { return new Bridge(); }
 * }
 * }</pre>
 *
 * <p>The system property {@code rotakit.tck.seed} chooses other random inputs, and {@code
 * rotakit.tck.quick=true} leaves out the longest.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class RotationAlgorithmTck {
  private final List<Conformance> outcomes = new ArrayList<>();

  /** For subclasses. */
  protected RotationAlgorithmTck() {}

  /** The algorithm under test. */
  protected abstract RotationAlgorithm algorithm();

  /** Option values to run every rule with, besides the defaults: {@code Map.of("block", "1")}. */
  protected List<Map<String, String>> optionsToVerify() {
    return List.of();
  }

  @Test
  final void rule1_resultIsTheRotation() {
    require(Rule.RESULT);
  }

  @Test
  final void rule2_staysInsideTheRange() {
    require(Rule.RANGE);
  }

  @Test
  final void rule3_movesAreBoundedAndRepeatable() {
    require(Rule.MOVES);
  }

  @Test
  final void rule4_scratchIsAsDeclared() {
    require(Rule.SCRATCH);
  }

  @Test
  final void rule5_longPositionsWork() {
    require(Rule.LONG_POSITIONS);
  }

  @Test
  final void rule6_safeUnderConcurrentUse() {
    require(Rule.CONCURRENCY);
  }

  @Test
  final void rule7_terminatesWithoutThrowing() {
    require(Rule.TERMINATION);
  }

  @Test
  final void rule8_discoverableByName() {
    require(Rule.DISCOVERY);
  }

  @Test
  final void rule9_memoryDoesNotGrowWithTheRange() {
    require(Rule.MEMORY);
  }

  @Test
  final void rule10_describesItselfAndCopiesForOptions() {
    require(Rule.METADATA);
  }

  @Test
  final void rule11_hasItsDependencies() {
    require(Rule.DEPENDENCIES);
  }

  @Test
  final void rule12_keepsASequenceOnItsThread() {
    require(Rule.CONFINEMENT);
  }

  @Test
  final void rule13_ownThreadsDoNotRace() {
    require(Rule.WORKER_ORDER);
  }

  @Test
  final void rule14_workersEndWithTheCall() {
    require(Rule.WORKER_END);
  }

  @Test
  final void rule15_scratchCanBeAllocated() {
    require(Rule.SCRATCH_SIZE);
  }

  @Test
  final void rule16_worksWhenItIsSelected() {
    require(Rule.SELECTION);
  }

  private synchronized void require(Rule rule) {
    if (outcomes.isEmpty()) {
      outcomes.addAll(
          Stream.concat(Stream.of(Map.<String, String>of()), optionsToVerify().stream())
              .map(this::check)
              .toList());
      warnOfUntestedOptions();
    }
    for (Conformance outcome : outcomes) {
      String failure = outcome.failures().get(rule);
      if (failure != null) {
        Assertions.fail(outcome.summary() + System.lineSeparator() + failure);
      }
    }
    Assumptions.assumeFalse(
        outcomes.stream().anyMatch(outcome -> outcome.unchecked().contains(rule)),
        "not checked: fix the failed rules first");
  }

  private Conformance check(Map<String, String> options) {
    long seed = Long.getLong("rotakit.tck.seed", Conformance.DEFAULT_SEED);
    // The last switch is for builds of several modules.
    String replay =
        "mvn test '-Dtest=%s' -Drotakit.tck.seed=%s%s -Dsurefire.failIfNoSpecifiedTests=false"
            .formatted(
                getClass().getName(),
                seed,
                Depth.chosen().isFull() ? "" : " -D" + Depth.QUICK_PROPERTY + "=true");
    Conformance outcome =
        Conformance.check(
            algorithm(), getClass().getClassLoader(), seed, options, replay, System.out::println);
    System.out.println(outcome.summary());
    outcome.notes().forEach(note -> System.out.println("  " + note));
    return outcome;
  }

  private void warnOfUntestedOptions() {
    Set<String> untested = new TreeSet<>(outcomes.get(0).untestedOptions());
    outcomes.forEach(outcome -> untested.retainAll(outcome.untestedOptions()));
    if (!untested.isEmpty()) {
      System.out.println(
          "  warning: the options " + untested + " went untested; override optionsToVerify()");
    }
  }
}
