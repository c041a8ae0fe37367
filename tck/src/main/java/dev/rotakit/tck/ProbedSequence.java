package dev.rotakit.tck;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A sequence without storage, of any length. It follows a few dozen elements wherever they are
 * copied: those where loops start, end or meet, and some at random.
 */
final class ProbedSequence extends GuardedSequence {
  private static final int RANDOM_PROBES = 12;
  private static final int CELL_BITS = 6;
  private static final int CELLS = 1 << 14;

  private final long maxOperations;
  private final long[] watched;

  /** The copies in each cell of 64 locations, so that most short operations look no further. */
  private final int[] crowd = new int[CELLS + 1];

  private long[] origins;
  private long[] locations;
  private int copies;

  ProbedSequence(Input input, int scratchSize, long maxOperations) {
    super(input, scratchSize);
    this.maxOperations = maxOperations;
    long n = input.length();
    long left = input.left();
    long right = input.right();
    watched =
        LongStream.concat(
                LongStream.of(0, right, left, n / 2, left / 2, right / 2)
                    .flatMap(
                        offset -> LongStream.of(offset - 1, offset, n - 1 - offset, n - offset))
                    .filter(offset -> offset >= 0 && offset < n),
                new Random(n + left).longs(RANDOM_PROBES, 0, n))
            .distinct()
            .map(offset -> input.from() + offset)
            .toArray();
    origins = new long[4 * watched.length];
    locations = new long[origins.length];
    LongStream.of(watched).map(input::origin).forEach(origin -> add(origin, origin));
  }

  @Override
  boolean hasHadEnough(long operations) {
    return operations > maxOperations;
  }

  // Single elements come by the billion, so they have short ways that the JIT can inline.

  @Override
  public void move(long source, long target) {
    if (!(isClear(source, target) && admitsAtOnce(source, target, 1))) {
      super.move(source, target);
    }
  }

  @Override
  public void swap(long i, long j) {
    if (!(isClear(i, j) && admitsAtOnce(i, j, 3))) {
      super.swap(i, j);
    }
  }

  @Override
  public void stash(long source, int slot, int count) {
    if (!(count == 1 && passesAtOnce(source, slot))) {
      super.stash(source, slot, count);
    }
  }

  @Override
  public void unstash(int slot, long target, int count) {
    if (!(count == 1 && passesAtOnce(target, slot))) {
      super.unstash(slot, target, count);
    }
  }

  private boolean passesAtOnce(long position, int slot) {
    return hasWritten(slot)
        && isClear(position, length() + slot)
        && admitsAtOnce(position, position, 1);
  }

  private boolean isClear(long one, long other) {
    return (crowd[cell(one)] | crowd[cell(other)]) == 0;
  }

  @Override
  void transfer(long source, long target, long count) {
    if (mayHold(source, target, count)) {
      copyProbes(source, target, count);
    }
  }

  @Override
  void exchange(long first, long second, long count) {
    if (mayHold(first, second, count)) {
      swapProbes(first, second, count);
    }
  }

  private boolean mayHold(long one, long other, long count) {
    return count > 1 << CELL_BITS || !isClear(one, other) || !isClear(one + count, other + count);
  }

  private void copyProbes(long source, long target, long count) {
    for (int i = copies - 1; i >= 0; i--) {
      if (inside(i, source, count)) {
        add(origins[i], locations[i] - source + target);
      }
      if (inside(i, target, count)) {
        crowd[cell(locations[i])]--;
        origins[i] = origins[--copies];
        locations[i] = locations[copies];
      }
    }
  }

  private void swapProbes(long first, long second, long count) {
    for (int i = 0; i < copies; i++) {
      if (inside(i, first, count)) {
        relocate(i, locations[i] + second - first);
      } else if (inside(i, second, count)) {
        relocate(i, locations[i] + first - second);
      }
    }
  }

  @Override
  void mirror(long from, long to) {
    for (int i = 0; i < copies; i++) {
      if (inside(i, from, to - from)) {
        relocate(i, from + (to - 1 - locations[i]));
      }
    }
  }

  @Override
  void checkResult() {
    for (long position : watched) {
      long origin = input.origin(position);
      if (IntStream.range(0, copies)
          .noneMatch(i -> origins[i] == origin && locations[i] == position)) {
        throw new Violation(
            Rule.RESULT,
            input,
            "the element from position " + origin + " at " + position,
            "another element");
      }
    }
  }

  private void add(long origin, long location) {
    if (copies == origins.length) {
      origins = Arrays.copyOf(origins, 2 * copies);
      locations = Arrays.copyOf(locations, 2 * copies);
    }
    origins[copies] = origin;
    locations[copies++] = location;
    crowd[cell(location)]++;
  }

  private void relocate(int copy, long location) {
    crowd[cell(locations[copy])]--;
    crowd[cell(location)]++;
    locations[copy] = location;
  }

  private boolean inside(int copy, long start, long count) {
    return start <= locations[copy] && locations[copy] < start + count;
  }

  /** Scratch has a cell to itself, or a probe that shared it would keep it crowded. */
  private int cell(long location) {
    return location < length() ? (int) (location >> CELL_BITS) & (CELLS - 1) : CELLS;
  }
}
