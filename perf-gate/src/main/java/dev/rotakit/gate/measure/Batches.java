package dev.rotakit.gate.measure;

import dev.rotakit.gate.plan.Bout;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Reference;
import dev.rotakit.gate.plan.Side;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which bouts share a JVM, and what else their plugins rotate there. */
final class Batches {
  /** The data that one fork holds at once, unless a single array is larger. */
  private static final long RESIDENT_BYTES = Math.min(1L << 30, Memory.totalBytes() / 16);

  /** A size for the cost of a call, and one at which the loops of the block algorithms run. */
  private static final List<Long> PRIMER_SIZES = List.of(512L, 48L << 10);

  /** Both parts outgrow every built-in buffer, so the JIT can leave no branch out as unused. */
  private static final long LARGE_PRIMER_BYTES = 800_000;

  private static final long SORT_PRIMER_BYTES = 256;

  private Batches() {}

  static List<List<Bout>> of(List<Bout> bouts) {
    List<List<Bout>> batches = new ArrayList<>();
    Map<String, List<Bout>> open = new LinkedHashMap<>();
    for (Bout bout : bouts) {
      String key = runsTheJdksLoopOnOneType(bout) ? bout.input().type().toString() : "";
      List<Bout> batch = open.get(key);
      if (batch == null || bytes(batch) + bout.input().bytes() > RESIDENT_BYTES) {
        batch = new ArrayList<>();
        batches.add(batch);
        open.put(key, batch);
      }
      batch.add(bout);
    }
    return batches;
  }

  /** No class loader can give a contender its own copy of {@code Collections.rotate}. */
  private static boolean runsTheJdksLoopOnOneType(Bout bout) {
    Set<String> names =
        Set.of(Reference.COLLECTIONS_ROTATE.toString(), "jdk-collections" + Cell.ONE_TYPE);
    return bout.sides().stream().anyMatch(side -> names.contains(side.cell().algorithm()));
  }

  private static long bytes(List<Bout> batch) {
    return batch.stream().mapToLong(bout -> bout.input().bytes()).sum();
  }

  /** Without them a fork could see one type only, and time code that no application gets. */
  static List<Bout> primers(List<Side> sides) {
    List<Side> plugins =
        sides.stream()
            .filter(side -> !side.seesOneType())
            .map(side -> side.on(ElementType.LONG, LARGE_PRIMER_BYTES))
            .distinct()
            .toList();
    List<Bout> primers = new ArrayList<>();
    for (ElementType type : ElementType.USUAL) {
      for (long bytes : PRIMER_SIZES) {
        primers.add(new Bout(plugins.stream().map(side -> side.on(type, bytes)).toList()));
      }
    }
    primers.add(new Bout(plugins));
    // A long sort is called too seldom to get compiled before it is timed.
    List<Side> sorters =
        sides.stream()
            .filter(side -> side.cell().type() == ElementType.MERGE_SORT)
            .map(side -> side.on(ElementType.MERGE_SORT, SORT_PRIMER_BYTES))
            .distinct()
            .toList();
    primers.add(new Bout(sorters));
    return primers.stream().filter(bout -> !bout.sides().isEmpty()).toList();
  }
}
