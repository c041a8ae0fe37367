package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import java.util.List;

/** Rule 5, on sequences without storage. */
final class LongPositionCheck {
  private static final long[] BOUNDARIES = {1L << 31, 1L << 32, 1L << 40};

  /** Block algorithms finish a range of 2³² within this; the others are watched this far. */
  private static final long HUGE_RANGE_OPERATIONS = 400_000;

  /** A recursion of this depth overflows any usual stack. */
  private static final long DEEP = 1 << 20;

  private LongPositionCheck() {}

  static void run(RotationAlgorithm algorithm, Findings findings) {
    for (long boundary : BOUNDARIES) {
      for (long[] parts :
          new long[][] {{1, 1}, {1, 6}, {8, 13}, {6, 18}, {610, 987}, {40_001, 70_000}}) {
        // Straddling the boundary, and wholly past it.
        for (long margin : new long[] {boundary - parts[0], boundary + 5}) {
          checkBothWays(
              algorithm,
              findings,
              new Input(parts[0], parts[1], margin, Integer.BYTES),
              Long.MAX_VALUE);
        }
      }
    }
    checkBothWays(algorithm, findings, new Input(1, DEEP, 0, Integer.BYTES), Long.MAX_VALUE);
    long[][] huge = {
      {1L << 30, 1},
      {1, (1L << 31) + 1},
      {3, (1L << 32) + 2},
      {(1L << 31) + 1, (1L << 31) + 7},
      {(1L << 32) + 3, (1L << 32) + 5}
    };
    for (long[] parts : huge) {
      checkBothWays(
          algorithm,
          findings,
          new Input(parts[0], parts[1], 0, Integer.BYTES),
          HUGE_RANGE_OPERATIONS);
    }
  }

  private static void checkBothWays(
      RotationAlgorithm algorithm, Findings findings, Input shape, long maxOperations) {
    for (Input input : List.of(shape, shape.withParts(shape.right(), shape.left()))) {
      findings.begin(input);
      try {
        new ProbedSequence(algorithm, input, maxOperations).rotateWith(algorithm);
      } catch (ProbedSequence.OutOfOperations e) {
        // Correct as far as it was followed.
      } catch (RuntimeException | Error e) {
        findings.add(Violation.of(e, input).under(Rule.LONG_POSITIONS, ""));
      }
    }
  }
}
