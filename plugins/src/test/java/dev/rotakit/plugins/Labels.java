package dev.rotakit.plugins;

import dev.rotakit.Sequence;
import java.util.stream.IntStream;

/**
 * Each element is its first position. Claiming very wide elements makes {@code parallel} cut a few
 * hundred of them as it would many megabytes.
 */
class Labels implements Sequence {
  /** The positions, then scratch. */
  private final int[] cells;

  private final int length;
  private final int elementBytes;

  Labels(int length, int scratchSize, int elementBytes) {
    this.cells = IntStream.range(0, length + scratchSize).map(i -> i < length ? i : -1).toArray();
    this.length = length;
    this.elementBytes = elementBytes;
  }

  /** Every operation comes through here. Slots are the cells from {@link #length()} on. */
  void transfer(int source, int target, int count) {
    System.arraycopy(cells, source, cells, target, count);
  }

  final boolean isRotated(int from, int middle, int to) {
    return IntStream.range(0, length)
        .allMatch(
            i ->
                cells[i]
                    == (i < from || i >= to ? i : from + (i + middle - 2 * from) % (to - from)));
  }

  @Override
  public boolean isShareable() {
    return true;
  }

  @Override
  public final long length() {
    return length;
  }

  @Override
  public final int scratchSize() {
    return cells.length - length;
  }

  @Override
  public final int elementBytes() {
    return elementBytes;
  }

  @Override
  public final void move(long source, long target) {
    copy(source, target, 1);
  }

  @Override
  public final void swap(long i, long j) {
    int held = cells[(int) i];
    move(j, i);
    cells[(int) j] = held;
  }

  @Override
  public final void copy(long source, long target, long count) {
    transfer((int) source, (int) target, (int) count);
  }

  @Override
  public final void stash(long source, int slot, int count) {
    transfer((int) source, length + slot, count);
  }

  @Override
  public final void unstash(int slot, long target, int count) {
    transfer(length + slot, (int) target, count);
  }
}
