package dev.rotakit.gate.rotations.measure;

import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Reference;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.run.Machine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which interleavings share a JVM, and what else their plugins rotate there. */
public final class Batches {
  /** The data that one fork holds at once, unless a single array is larger. */
  private static final long RESIDENT_BYTES = Math.min(1L << 30, Machine.memoryBytes() / 16);

  /** A size for the cost of a call, and one at which the loops of the block algorithms run. */
  private static final List<Long> PRIMER_SIZES = List.of(512L, 48L << 10);

  /** Both parts outgrow every built-in buffer, so the JIT can leave no branch out as unused. */
  private static final long LARGE_PRIMER_BYTES = 800_000;

  private static final long SORT_PRIMER_BYTES = 256;

  private Batches() {}

  static List<List<Interleaving>> of(List<Interleaving> interleavings) {
    List<List<Interleaving>> batches = new ArrayList<>();
    Map<String, List<Interleaving>> open = new LinkedHashMap<>();
    for (Interleaving interleaving : interleavings) {
      String key =
          runsTheJdksLoopOnOneType(interleaving) ? interleaving.input().type().toString() : "";
      List<Interleaving> batch = open.get(key);
      if (batch == null || bytes(batch) + interleaving.input().bytes() > RESIDENT_BYTES) {
        batch = new ArrayList<>();
        batches.add(batch);
        open.put(key, batch);
      }
      batch.add(interleaving);
    }
    return batches;
  }

  /** No class loader can give a contender its own copy of {@code Collections.rotate}. */
  private static boolean runsTheJdksLoopOnOneType(Interleaving interleaving) {
    Set<String> names =
        Set.of(Reference.COLLECTIONS_ROTATE.toString(), "jdk-collections" + Cell.ONE_TYPE);
    return interleaving.sides().stream().anyMatch(side -> names.contains(side.cell().algorithm()));
  }

  private static long bytes(List<Interleaving> batch) {
    return batch.stream().mapToLong(interleaving -> interleaving.input().bytes()).sum();
  }

  /** Without them a fork could see one type only, and time code that no application gets. */
  public static List<Interleaving> warmUps(List<Side> sides) {
    List<Side> plugins =
        sides.stream()
            .filter(side -> !side.seesOneType())
            .map(side -> side.on(ElementType.LONG, LARGE_PRIMER_BYTES))
            .distinct()
            .toList();
    List<Interleaving> warmUps = new ArrayList<>();
    for (ElementType type : ElementType.USUAL) {
      for (long bytes : PRIMER_SIZES) {
        warmUps.add(new Interleaving(plugins.stream().map(side -> side.on(type, bytes)).toList()));
      }
    }
    warmUps.add(new Interleaving(plugins));
    // A loop that has only met long arrays is compiled in mid-run, and can be a third slower.
    sides.stream()
        .filter(side -> side.seesOneType() && side.cell().type() != ElementType.MERGE_SORT)
        .filter(side -> side.cell().bytes() > PRIMER_SIZES.get(0))
        .map(side -> side.on(side.cell().type(), PRIMER_SIZES.get(0)))
        .distinct()
        .forEach(side -> warmUps.add(new Interleaving(List.of(side))));
    // A long sort is called too seldom to get compiled before it is timed.
    List<Side> sorters =
        sides.stream()
            .filter(side -> side.cell().type() == ElementType.MERGE_SORT)
            .map(side -> side.on(ElementType.MERGE_SORT, SORT_PRIMER_BYTES))
            .distinct()
            .toList();
    warmUps.add(new Interleaving(sorters));
    return warmUps.stream().filter(interleaving -> !interleaving.sides().isEmpty()).toList();
  }
}
