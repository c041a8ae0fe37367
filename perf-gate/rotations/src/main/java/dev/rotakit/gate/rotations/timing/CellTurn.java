package dev.rotakit.gate.rotations.timing;

import java.util.function.ObjIntConsumer;

/** What one call of the benchmark method does: some rotations of one array by one contender. */
public final class CellTurn {
  /** For an iteration that has nothing to time. */
  static final CellTurn EMPTY = new CellTurn((data, shift) -> {}, "", new int[0], 0, 0, 0);

  private final ObjIntConsumer<Object> rotation;
  private final Object data;
  private final int[] shifts;
  private final int count;
  private final int repeats;
  private int first;

  /** It goes through {@code count} shifts from the {@code first}, and does so again and again. */
  CellTurn(
      ObjIntConsumer<Object> rotation,
      Object data,
      int[] shifts,
      int first,
      int count,
      int repeats) {
    this.rotation = rotation;
    this.data = data;
    this.shifts = shifts;
    this.first = first;
    this.count = count;
    this.repeats = repeats;
  }

  /**
   * All contenders go through this one call, so that each pays the same and none is inlined into
   * it. The data outlives it, so the JIT cannot drop the work. A further run takes the next shifts.
   */
  public void run() {
    int next = first;
    for (int repeat = 0; repeat < repeats; repeat++) {
      next = first;
      for (int done = 0; done < count; done++) {
        rotation.accept(data, shifts[next]);
        next = next + 1 == shifts.length ? 0 : next + 1;
      }
    }
    first = next;
  }

  long rotations() {
    return (long) count * repeats;
  }
}
