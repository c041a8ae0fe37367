package dev.rotakit.gate.rotations.timing;

import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Side;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The work of one fork. */
public sealed interface Job extends Serializable {
  /** Every side that may run, and so may be blamed. */
  List<Side> sides();

  /** For JMH. The first iteration of each phase is empty. */
  int warmUpIterations();

  int measurementIterations();

  /**
   * What to find out about a side, beyond whether it rotates.
   *
   * @param probedLengths where to count the special splits
   */
  record Inspection(Side side, boolean countsMoves, List<Long> probedLengths)
      implements Serializable {}

  /** Checks and counts. It has a fork to itself, so that it leaves no trace in the timed code. */
  record Inspect(List<Inspection> inspections, long seed) implements Job {
    @Override
    public List<Side> sides() {
      return inspections.stream().map(Inspection::side).distinct().toList();
    }

    @Override
    public int warmUpIterations() {
      return 1;
    }

    @Override
    public int measurementIterations() {
      return 1 + inspections.stream().mapToInt(Inspector::iterationsFor).sum();
    }
  }

  /**
   * How long each side is timed in a fork.
   *
   * @param fewestRounds made even if rotations are so slow that they overrun the time
   * @param longer the nanoseconds for those that need more than the usual
   */
  record MeasurementTime(
      long nanosPerSide, int fewestRounds, long turnNanos, Map<Interleaving, Long> longer)
      implements Serializable {
    /** Most such turns fall between two interruptions, which is best for a ratio. */
    public static final long SHORT_TURN_NANOS = 250_000;

    public MeasurementTime(long nanosPerSide, int fewestRounds) {
      this(nanosPerSide, fewestRounds, SHORT_TURN_NANOS, Map.of());
    }

    long nanosPerSide(Interleaving interleaving) {
      return Math.max(nanosPerSide, longer.getOrDefault(interleaving, 0L));
    }
  }

  /**
   * Times interleavings.
   *
   * @param warmUps untimed interleavings that show the JIT the other types and sizes
   * @param fork counts from 0, and decides what varies between forks
   */
  record Time(
      List<Interleaving> interleavings,
      List<Interleaving> warmUps,
      MeasurementTime measurementTime,
      long seed,
      int fork)
      implements Job {
    @Override
    public List<Side> sides() {
      return Stream.concat(interleavings.stream(), warmUps.stream())
          .flatMap(interleaving -> interleaving.sides().stream())
          .distinct()
          .toList();
    }

    @Override
    public int warmUpIterations() {
      return 1 + Rounds.mostWarmUpTurns(this);
    }

    @Override
    public int measurementIterations() {
      return 1 + Rounds.mostMeasuredTurns(this);
    }
  }
}
