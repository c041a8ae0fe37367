package dev.rotakit;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Lends primitive arrays of one type. The number of arrays kept depends on the processors and not
 * on the threads, so short-lived and virtual threads leave nothing behind. A call that finds no
 * free array, re-entrant ones included, gets a new one that is not kept.
 */
final class ScratchPool<A> {
  /** Larger requests are allocated per call. */
  static final int MAX_KEPT_BYTES = 512 * 1024;

  /** A power of two from 4 to 64: about two for each processor. */
  static final int SLOTS =
      Integer.highestOneBit(
          Math.min(64, Math.max(4, 2 * Runtime.getRuntime().availableProcessors())));

  private static final int PROBES = 4;

  private final Lease<A>[] slots;
  private final IntFunction<A> allocate;
  private final int maxKept;

  @SuppressWarnings("unchecked") // The array never leaves this class.
  ScratchPool(IntFunction<A> allocate, int elementBytes) {
    this.allocate = allocate;
    this.maxKept = MAX_KEPT_BYTES / elementBytes;
    this.slots = (Lease<A>[]) new Lease<?>[SLOTS];
    Arrays.setAll(slots, i -> new Lease<>(allocate.apply(0), 0));
  }

  /** What the algorithm asks for, checked before anything moves. */
  static int declared(RotationAlgorithm algorithm, long left, long right, int elementBytes) {
    int size = algorithm.scratchSize(left, right, elementBytes);
    if (size < 0) {
      throw new IllegalStateException(algorithm.name() + " declares " + size + " scratch slots");
    }
    return size;
  }

  /** Lends an array of at least {@code size} elements until the lease is closed. */
  Lease<A> lease(int size) {
    int home = (int) Thread.currentThread().getId();
    Lease<A> slot = slots[home & (SLOTS - 1)];
    return slot.tryTake(size) ? slot : search(home, size);
  }

  private Lease<A> search(int home, int size) {
    for (int probe = 0; probe < PROBES && size <= maxKept; probe++) {
      Lease<A> slot = slots[(home + probe) & (SLOTS - 1)];
      if (slot.tryTake(0)) {
        return slot.capacity < size ? grow(slot, size) : slot;
      }
    }
    return new Lease<>(allocate.apply(size), size);
  }

  private Lease<A> grow(Lease<A> slot, int size) {
    int capacity = Integer.highestOneBit(2 * size - 1);
    try {
      slot.array = allocate.apply(capacity);
    } catch (OutOfMemoryError e) {
      slot.close();
      throw e;
    }
    slot.capacity = capacity;
    return slot;
  }

  /** Guarded by a flag, since handing over a reference would cost a GC barrier on every call. */
  static final class Lease<A> implements AutoCloseable {
    private static final VarHandle TAKEN = takenHandle();

    @SuppressWarnings("unused") // Reached through the handle.
    private int taken;

    // Keeps the flags of neighbouring slots on separate cache lines.
    @SuppressWarnings("unused")
    private long pad0, pad1, pad2, pad3, pad4, pad5, pad6;

    private A array;
    private int capacity;

    private Lease(A array, int capacity) {
      this.array = array;
      this.capacity = capacity;
    }

    A array() {
      return array;
    }

    /** Capacity only grows, so reading it before the flag is safe. */
    private boolean tryTake(int size) {
      return size <= capacity && TAKEN.compareAndSet(this, 0, 1);
    }

    @Override
    public void close() {
      TAKEN.setRelease(this, 0);
    }

    private static VarHandle takenHandle() {
      try {
        return MethodHandles.lookup().findVarHandle(Lease.class, "taken", int.class);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }
  }
}
