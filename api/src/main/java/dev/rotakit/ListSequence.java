package dev.rotakit;

import java.util.List;

/** A list, reached through {@code get} and {@code set}. */
final class ListSequence<T> implements Sequence {
  /** From here up, two bulk copies cost less than a GC barrier for each element. */
  private static final int BULK_STASH_MIN = 32;

  private final List<T> list;
  private final T[] scratch;
  private boolean written;

  @SuppressWarnings("unchecked") // Scratch never leaves this class.
  private ListSequence(RotationAlgorithm algorithm, List<T> list, int slots) {
    this.list = list;
    try {
      this.scratch = (T[]) new Object[slots];
    } catch (OutOfMemoryError e) {
      throw DeclaredScratch.noRoom(algorithm, slots, ObjectArraySequence.REFERENCE_BYTES, e);
    }
  }

  static <T> void rotate(RotationAlgorithm algorithm, List<T> list, int from, int middle, int to) {
    int scratch =
        DeclaredScratch.slots(
            algorithm, middle - from, to - middle, ObjectArraySequence.REFERENCE_BYTES);
    algorithm.rotate(new ListSequence<>(algorithm, list, scratch), from, middle, to);
  }

  @Override
  public long length() {
    return list.size();
  }

  @Override
  public int scratchSize() {
    return scratch.length;
  }

  @Override
  public void move(long source, long target) {
    written = true;
    list.set((int) target, list.get((int) source));
  }

  @Override
  public void swap(long i, long j) {
    written = true;
    list.set((int) i, list.set((int) j, list.get((int) i)));
  }

  @Override
  public void stash(long source, int slot, int count) {
    // The bulk copy allocates, which may fail only while the list is whole.
    if (count >= BULK_STASH_MIN && !written) {
      System.arraycopy(
          list.subList((int) source, (int) source + count).toArray(), 0, scratch, slot, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      scratch[slot + i] = list.get((int) source + i);
    }
  }

  @Override
  public void copy(long source, long target, long count) {
    written = true;
    // With int counters, unlike the default.
    List<T> all = list;
    int from = (int) source;
    int to = (int) target;
    int size = (int) count;
    if (to < from) {
      for (int i = 0; i < size; i++) {
        all.set(to + i, all.get(from + i));
      }
    } else {
      for (int i = size - 1; i >= 0; i--) {
        all.set(to + i, all.get(from + i));
      }
    }
  }

  /** Overridden only so that the JIT sees the three calls go to this class. */
  @Override
  public void rotateBuffered(long from, long middle, long to) {
    Sequence.super.rotateBuffered(from, middle, to);
  }

  @Override
  public void unstash(int slot, long target, int count) {
    written = true;
    for (int i = 0; i < count; i++) {
      list.set((int) target + i, scratch[slot + i]);
    }
  }
}
