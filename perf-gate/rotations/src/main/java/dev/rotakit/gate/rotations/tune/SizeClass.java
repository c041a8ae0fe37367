package dev.rotakit.gate.rotations.tune;

import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import java.util.ArrayList;
import java.util.List;

/**
 * A measured cell, and the sizes round it that its winner gets if it is no slower at their ends.
 *
 * @param input the cell, without an algorithm
 * @param upper ever wider; each counts only if those before it hold
 */
public record SizeClass(Cell input, Edge lower, List<Edge> upper) {
  static final long NO_END = Long.MAX_VALUE;

  /** Past the caches, a larger array changes little. */
  private static final long OUT_OF_CACHE = 64L << 20;

  /** The smallest and largest size count as having a neighbour this many times further out. */
  private static final int STEP = 4;

  /** A class may start or end at {@code bound} if its winner holds up on {@code endCell}. */
  record Edge(long bound, Cell endCell) {}

  /** The classes meet halfway between the sizes, which must ascend. */
  static List<SizeClass> of(ElementType type, List<Long> sizes) {
    List<Cell> inputs = sizes.stream().map(bytes -> cell(type, bytes)).toList();
    List<SizeClass> classes = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      long size = sizes.get(i);
      boolean isLast = i == sizes.size() - 1;
      long from = between(i == 0 ? size / STEP : sizes.get(i - 1), size, type);
      List<Edge> upper = new ArrayList<>();
      if (!isLast || size < OUT_OF_CACHE) {
        long to = between(size, isLast ? size * STEP : sizes.get(i + 1), type);
        upper.add(new Edge(to, cell(type, to - type.bytes)));
      }
      if (isLast) {
        upper.add(new Edge(NO_END, cell(type, Math.max(size, OUT_OF_CACHE))));
      }
      classes.add(new SizeClass(inputs.get(i), new Edge(from, cell(type, from)), upper));
    }
    return classes;
  }

  /** The geometric mean, rounded to a number that reads well, or else the larger size. */
  private static long between(long smaller, long larger, ElementType type) {
    double mean = Math.sqrt((double) smaller * larger);
    long unit = Math.max(type.bytes, Long.highestOneBit((long) mean) / 2);
    long rounded = Math.round(mean / unit) * unit;
    return rounded > Math.max(smaller, type.bytes) && rounded < larger ? rounded : larger;
  }

  private static Cell cell(ElementType type, long bytes) {
    return new Cell("", type, bytes, Split.UNIFORM);
  }

  long widestEnd() {
    return upper.get(upper.size() - 1).bound();
  }
}
