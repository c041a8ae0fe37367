package dev.rotakit.gate.rotations.verify;

import dev.rotakit.Moves;
import dev.rotakit.RawArrayRotation;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.rotations.ElementType;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Counts an algorithm's moves on one length, for one shift or over many. */
public record MoveCounter(long length, ElementType type) {
  /** Counting may take a step for each move, so length times shifts is kept below this. */
  private static final long ELEMENT_BUDGET = 110_000_000;

  private static final int FEWEST_SHIFTS = 16;

  /** In moves. */
  public record OneShift(
      String algorithm,
      long length,
      long shift,
      long moves,
      long withinArray,
      long toScratch,
      long fromScratch,
      int peakScratch,
      long optimum,
      boolean portablePathOnly) {}

  /** In moves per element. */
  public record OverShifts(
      String algorithm,
      long length,
      int shifts,
      boolean sampled,
      double mean,
      double worst,
      long worstShift,
      double optimum,
      boolean portablePathOnly) {}

  public OneShift oneShift(String name, RotationAlgorithm algorithm, long k) {
    Moves moves = count(algorithm, k);
    return new OneShift(
        name,
        length,
        k,
        moves.total(),
        moves.withinArray(),
        moves.toScratch(),
        moves.fromScratch(),
        moves.peakScratch(),
        optimum(k),
        algorithm instanceof RawArrayRotation);
  }

  public OverShifts overShifts(String name, RotationAlgorithm algorithm) {
    int count = (int) Math.min(length - 1, Math.max(FEWEST_SHIFTS, ELEMENT_BUDGET / length));
    boolean sampled = count < length - 1;
    Random random = new Random(length);
    long[] shifts =
        IntStream.range(0, count)
            .mapToLong(
                i -> 1 + (sampled ? (long) ((i + random.nextDouble()) / count * (length - 2)) : i))
            .toArray();
    double[] costs =
        LongStream.of(shifts)
            .mapToDouble(k -> (double) count(algorithm, k).total() / length)
            .toArray();
    int worst =
        IntStream.range(0, count).reduce((a, b) -> costs[b] > costs[a] ? b : a).orElseThrow();
    return new OverShifts(
        name,
        length,
        count,
        sampled,
        DoubleStream.of(costs).average().orElseThrow(),
        costs[worst],
        shifts[worst],
        LongStream.of(shifts).map(this::optimum).asDoubleStream().average().orElseThrow() / length,
        algorithm instanceof RawArrayRotation);
  }

  private Moves count(RotationAlgorithm algorithm, long k) {
    try {
      return Moves.count(algorithm, length, k, type.bytes);
    } catch (RuntimeException e) {
      throw new BadInput(
          algorithm.name()
              + " fails for n = "
              + length
              + ", k = "
              + k
              + ": "
              + e
              + "; see rotakit verify",
          e);
    }
  }

  private long optimum(long k) {
    return length == 0 || k % length == 0
        ? 0
        : length + BigInteger.valueOf(length).gcd(BigInteger.valueOf(k)).longValue();
  }
}
