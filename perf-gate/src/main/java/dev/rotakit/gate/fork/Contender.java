package dev.rotakit.gate.fork;

import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Reference;
import dev.rotakit.gate.plan.Split;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;

/** An entrant that has been loaded, shown the other element types, and checked. */
final class Contender {
  /** Fixed work, so that both sides of a pair reach the JIT with the same history. */
  private static final int POLLUTION_ROUNDS = 6;

  private static final int SMALL_BYTES = 2048;
  private static final int SMALL_CALLS = 40;

  /** Long enough for the loops of the block algorithms to run. */
  private static final int MEDIUM_BYTES = 48 * 1024;

  /** Both parts outgrow every built-in buffer, so the JIT can leave no branch out as unused. */
  private static final int LARGE_LONGS = 50_000;

  private static final long CHECKED_BYTES = 4L << 20;
  private static final long COUNTED_ELEMENTS = 1L << 26;

  final boolean hasRawPath;
  private final Driver driver;
  private final ObjIntConsumer<Object> rotation;
  private final int[] shifts;

  Contender(Cell cell, Build build, long seed) {
    String spec = Cell.spec(cell.algorithm());
    driver = Driver.of(build);
    rotation = driver.rotation(spec, cell.type().toString());
    shifts = cell.shifts(seed);
    hasRawPath = driver.hasRawPath(spec);
    // References are spared: each is timed at its best.
    if (spec.equals(cell.algorithm()) && Reference.find(spec).isEmpty()) {
      rotateOtherTypes(spec);
    }
    if (!spec.equals(Reference.MEMMOVE.toString())) {
      check(cell, build);
    }
  }

  /** Counted in a loader of its own, so that counting leaves no trace in the timed code. */
  static double movesPerElement(Cell cell, Build build, long seed) {
    int count =
        cell.split() == Split.UNIFORM
            ? (int) Math.max(8, Math.min(1024, COUNTED_ELEMENTS / cell.length()))
            : 1;
    int[] shifts = cell.split().shifts(cell.length(), count, seed);
    return Driver.of(build)
            .moves(Cell.spec(cell.algorithm()), cell.length(), shifts, cell.type().bytes)
        / ((double) count * cell.length());
  }

  int passLength() {
    return shifts.length;
  }

  void run(Object data, int first, int count) {
    driver.run(rotation, data, shifts, first, count);
  }

  /** A fork would otherwise see one type only, and time code that no application gets. */
  private void rotateOtherTypes(String spec) {
    Random random = new Random(0);
    List<Runnable> turns = new ArrayList<>();
    for (ElementType type : ElementType.values()) {
      if (type.isContainer()) {
        continue;
      }
      ObjIntConsumer<Object> other = driver.rotation(spec, type.toString());
      for (int bytes : new int[] {SMALL_BYTES, MEDIUM_BYTES}) {
        int length = bytes / type.bytes;
        Object data = new Workload(type, length).create(random);
        int calls = bytes == SMALL_BYTES ? SMALL_CALLS : 1;
        turns.add(() -> random.ints(calls, 1, length).forEach(k -> other.accept(data, k)));
      }
    }
    ObjIntConsumer<Object> onLongs = driver.rotation(spec, ElementType.LONG.toString());
    long[] large = new long[LARGE_LONGS];
    turns.add(() -> onLongs.accept(large, LARGE_LONGS * 5 / 11));
    for (int round = 0; round < POLLUTION_ROUNDS; round++) {
      turns.forEach(Runnable::run);
    }
  }

  private void check(Cell cell, Build build) {
    Workload workload = new Workload(cell.type(), cell.length());
    Object data = workload.create(new Random(0));
    long total = 0;
    for (int i = 0; i < shifts.length && i * cell.bytes() <= CHECKED_BYTES; i++) {
      run(data, i, 1);
      total += shifts[i];
      if (!workload.isRotated(data, total)) {
        throw new WrongResult(
            cell.algorithm()
                + " from "
                + build
                + " gives a wrong result for n = "
                + cell.length()
                + ", k = "
                + shifts[i]);
      }
    }
  }
}
