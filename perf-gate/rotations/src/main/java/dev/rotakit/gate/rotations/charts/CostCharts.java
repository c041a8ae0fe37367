package dev.rotakit.gate.rotations.charts;

import dev.rotakit.Moves;
import dev.rotakit.RawArrayRotation;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.plugins.BlockCycleCost;
import java.util.List;
import java.util.stream.IntStream;

/** Moves per element: counted on a plugin's code, or from block cycle's formulas. */
final class CostCharts {
  /** A Fibonacci number, so that the golden split is a whole shift. */
  private static final int LENGTH = 10_946;

  private static final int GOLDEN_SHIFT = 4181;

  /** Prime to the length, so that the samples do not all share a divisor with it. */
  private static final int STEP = 19;

  /** Elements this wide make buffers as small beside the range as they are in a 43 MiB array. */
  private static final int ELEMENT_BYTES = 4096;

  private static final Chart.Axis MOVES = new Chart.Axis("moves per element", Chart.Scale.LINEAR);

  private CostCharts() {}

  static Chart overSplits(String name, RotationAlgorithm algorithm) {
    IntStream shifts =
        IntStream.concat(
            IntStream.iterate(1, k -> k < LENGTH, k -> k + STEP),
            IntStream.of(GOLDEN_SHIFT, LENGTH / 2, LENGTH - GOLDEN_SHIFT));
    Chart.Line line =
        Chart.sample(
            name,
            shifts.mapToDouble(k -> (double) k / LENGTH),
            x ->
                (double)
                        Moves.count(algorithm, LENGTH, Math.round(x * LENGTH), ELEMENT_BYTES)
                            .total()
                    / LENGTH);
    return new Chart(
        name + (algorithm instanceof RawArrayRotation ? " (portable path only)" : ""),
        new Chart.Axis("k / n", Chart.Scale.LINEAR),
        MOVES,
        List.of(line));
  }

  static Chart overBufferShares() {
    Chart.Line line =
        Chart.sample(
            "block-cycle",
            IntStream.rangeClosed(0, 20).mapToDouble(i -> i / 40.0),
            BlockCycleCost::expectedCost);
    return new Chart(
        "block-cycle: expected cost by buffer share",
        new Chart.Axis("buffer / n", Chart.Scale.LINEAR),
        MOVES,
        List.of(line));
  }
}
