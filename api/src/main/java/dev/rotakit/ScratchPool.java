package dev.rotakit;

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

  /** Up to here, an atomic instruction would be a noticeable part of the rotation. */
  private static final int SMALL_BYTES = 512;

  private static final int PROBES = 4;

  private final Lease<A>[] owned;
  private final Lease<A>[] shared;
  private final IntFunction<A> allocate;
  private final int elementBytes;
  private final int small;
  private final int maxKept;

  ScratchPool(IntFunction<A> allocate, int elementBytes) {
    this.allocate = allocate;
    this.elementBytes = elementBytes;
    this.small = SMALL_BYTES / elementBytes;
    this.maxKept = MAX_KEPT_BYTES / elementBytes;
    this.owned = slots(allocate, small);
    this.shared = slots(allocate, 0);
  }

  @SuppressWarnings("unchecked") // The array never leaves this class.
  private static <A> Lease<A>[] slots(IntFunction<A> allocate, int capacity) {
    Lease<A>[] slots = (Lease<A>[]) new Lease<?>[SLOTS];
    Arrays.setAll(slots, i -> new Lease<>(allocate.apply(capacity), capacity));
    return slots;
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
    Thread thread = Thread.currentThread();
    int home = (int) thread.getId() & (SLOTS - 1);
    Lease<A> lease =
        size <= small && owned[home].tryTakeAsOwner(thread) ? owned[home] : leaseShared(home, size);
    lease.size = size;
    return lease;
  }

  Lease<A> leaseChunk() {
    return lease(ChunkedSequence.CHUNK_BYTES / elementBytes);
  }

  private Lease<A> leaseShared(int home, int size) {
    for (int probe = 0; probe < PROBES && size <= maxKept; probe++) {
      Lease<A> slot = shared[(home + probe) & (SLOTS - 1)];
      if (slot.tryTake()) {
        slot.growTo(size, allocate);
        return slot;
      }
    }
    return new Lease<>(allocate.apply(size), size);
  }
}
