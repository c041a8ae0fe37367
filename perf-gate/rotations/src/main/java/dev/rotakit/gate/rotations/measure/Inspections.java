package dev.rotakit.gate.rotations.measure;

import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.plan.GatedCell;
import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.rotations.timing.Job;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What has to be counted for the cells of a gate. */
final class Inspections {
  /** Primes far past the timed lengths. The second is about the longest array. */
  private static final List<Long> FAR_LENGTHS = List.of(300_000_007L, 2_000_000_011L);

  private Inspections() {}

  /** The cells are those of one group. */
  static List<Job.Inspection> of(List<GatedCell> cells) {
    Map<Side, Job.Inspection> inspections = new LinkedHashMap<>();
    Set<Object> probed = new HashSet<>();
    for (GatedCell gated : cells) {
      boolean countsBoth =
          gated.isAgainstBaseline() && Cell.isAlgorithm(Cell.spec(gated.cell().algorithm()));
      // Counts depend on the width and not on the type, so each length is probed once for a width.
      List<Long> lengths =
          Stream.concat(Stream.of((long) gated.cell().length()), FAR_LENGTHS.stream())
              .filter(n -> countsBoth && probed.add(List.of(gated.cell().type().bytes, n)))
              .toList();
      for (Side side : gated.interleaving().sides()) {
        boolean counts =
            countsBoth
                || (side.equals(gated.candidate()) && gated.limits().movesPerElement().isPresent());
        // Only budgets share a side, and they have no lengths to probe.
        inspections.merge(
            side, new Job.Inspection(side, counts, lengths), (a, b) -> a.countsMoves() ? a : b);
      }
    }
    return List.copyOf(inspections.values());
  }
}
