package dev.rotakit.gate.rotations.measure;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import java.util.List;

/** How much heap a fork gets, and whether this machine has it. */
public final class Memory {
  private static final long BASE_BYTES = 96L << 20;
  private static final long NODE_BYTES = 24;

  /** The rest is for this process and the system. */
  private static final double USABLE_SHARE = 0.8;

  private Memory() {}

  /** The array, the one that was checked before it, and room for a contender's copy. */
  static long heapBytes(Cell cell) {
    return BASE_BYTES + residentBytes(cell) * (cell.type().isContainer() ? 5 : 3);
  }

  private static long residentBytes(Cell cell) {
    return cell.type() == ElementType.LINKED_LIST ? cell.length() * NODE_BYTES : cell.bytes();
  }

  /** All arrays are there at once, and the largest needs the most room beside it. */
  static long heapBytes(List<Cell> inputs) {
    long resident = inputs.stream().mapToLong(Memory::residentBytes).sum();
    return resident
        + inputs.stream()
            .mapToLong(cell -> heapBytes(cell) - residentBytes(cell))
            .max()
            .orElseThrow();
  }

  public static void requireRoomFor(List<Cell> cells, long totalBytes) {
    long usable = (long) (totalBytes * USABLE_SHARE);
    for (Cell cell : cells) {
      if (heapBytes(cell) > usable) {
        throw new BadInput(
            cell
                + " cannot fit in memory: it needs "
                + (heapBytes(cell) >> 20)
                + " MiB, and "
                + (usable >> 20)
                + " MiB are usable");
      }
    }
  }
}
