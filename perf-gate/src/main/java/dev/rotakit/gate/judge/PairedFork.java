package dev.rotakit.gate.judge;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * One fork of a match: figures per rotation for each iteration, and moves per element if counted.
 * Medians keep a burst of noise that hits one iteration from moving the fork.
 */
public record PairedFork(
    List<Double> candidateNanos,
    List<Double> opponentNanos,
    List<Double> allocatedBytes,
    double candidateMoves,
    double opponentMoves,
    boolean hasRawPath) {
  double ratio() {
    return median(
        IntStream.range(0, candidateNanos.size())
            .mapToDouble(i -> candidateNanos.get(i) / opponentNanos.get(i)));
  }

  double allocation() {
    return median(allocatedBytes.stream().mapToDouble(Double::doubleValue));
  }

  private static double median(DoubleStream values) {
    return StatUtils.percentile(values.toArray(), 50);
  }
}
