package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import org.jspecify.annotations.Nullable;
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
 * <p>The system property {@code rotakit.tck.seed} chooses other random inputs.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class RotationAlgorithmTck {
  private @Nullable Conformance conformance;

  /** For subclasses. */
  protected RotationAlgorithmTck() {}

  /** The algorithm under test. */
  protected abstract RotationAlgorithm algorithm();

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

  private synchronized void require(Rule rule) {
    if (conformance == null) {
      long seed = Long.getLong("rotakit.tck.seed", Conformance.DEFAULT_SEED);
      conformance = Conformance.check(algorithm(), getClass().getClassLoader(), seed);
      System.out.println(conformance.summary());
    }
    String failure = conformance.failures().get(rule);
    if (failure != null) {
      Assertions.fail(failure);
    }
    Assumptions.assumeFalse(
        conformance.unchecked().contains(rule), "not checked: fix the failed rules first");
  }
}
