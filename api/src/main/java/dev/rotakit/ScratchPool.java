package dev.rotakit;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lends primitive arrays of one type. The number of arrays kept depends on the processors and not
 * on the threads, so short-lived and virtual threads leave nothing behind. A call that finds no
 * free array, re-entrant ones included, gets a new one that is not kept.
 *
 * <p>A record, since the JIT folds the fields of a constant one.
 */
@SuppressWarnings("ArrayRecordComponent") // Pools are never compared.
record ScratchPool<A>(
    Lease<A>[] owned, Lease<A>[] shared, IntFunction<A> allocate, int elementBytes) {
  /** Larger requests are allocated per call. */
  static final int MAX_KEPT_BYTES = 512 * 1024;

  /** A power of two from 4 to 64: about two for each processor. */
  static final int SLOTS =
      Integer.highestOneBit(
          Math.min(64, Math.max(4, 2 * Runtime.getRuntime().availableProcessors())));

  /** Up to here, an atomic instruction would be a noticeable part of the rotation. */
  static final int SMALL_BYTES = 512;

  private static final int PROBES = 4;

  ScratchPool(IntFunction<A> allocate, int elementBytes) {
    this(slots(allocate, SMALL_BYTES / elementBytes), slots(allocate, 0), allocate, elementBytes);
  }

  private boolean isSmall(int size) {
    return (long) size * elementBytes <= SMALL_BYTES;
  }

  @SuppressWarnings("unchecked") // The array never leaves this class.
  private static <A> Lease<A>[] slots(IntFunction<A> allocate, int capacity) {
    Lease<A>[] slots = (Lease<A>[]) new Lease<?>[SLOTS];
    Arrays.setAll(slots, i -> new Lease<>(allocate.apply(capacity), capacity));
    return slots;
  }

  /** Lends the slots that the algorithm has declared, for elements of this pool's own type. */
  Lease<A> leaseFor(RotationAlgorithm algorithm, int slots) {
    try {
      return lease(DeclaredScratch.checked(algorithm, slots));
    } catch (OutOfMemoryError e) {
      throw DeclaredScratch.noRoom(algorithm, slots, elementBytes, e);
    }
  }

  /** Lends an array of at least {@code size} elements until the lease is closed. */
  Lease<A> lease(int size) {
    Thread thread = Thread.currentThread();
    int home = home(thread);
    Lease<A> lease =
        isSmall(size) && owned[home].tryTakeAsOwner(thread) ? owned[home] : leaseShared(home, size);
    lease.size = size;
    return lease;
  }

  /**
   * The calling thread's own lease of {@link #SMALL_BYTES}, if this size fits and it is not lent.
   * It need not be taken, as long as the thread calls nothing else that could ask for it.
   */
  @Nullable Lease<A> idle(int size) {
    Thread thread = Thread.currentThread();
    Lease<A> lease = owned[home(thread)];
    return isSmall(size) && lease.isFreeFor(thread) ? lease : null;
  }

  private static int home(Thread thread) {
    return (int) thread.getId() & (SLOTS - 1);
  }

  A newChunk() {
    return allocate.apply(ChunkedSequence.CHUNK_BYTES / elementBytes);
  }

  private Lease<A> leaseShared(int home, int size) {
    for (int probe = 0; probe < PROBES && (long) size * elementBytes <= MAX_KEPT_BYTES; probe++) {
      Lease<A> slot = shared[(home + probe) & (SLOTS - 1)];
      if (slot.tryTake()) {
        try {
          slot.growTo(size, allocate);
        } catch (Throwable e) {
          slot.taken = 0;
          throw e;
        }
        return slot;
      }
    }
    return new Lease<>(allocate.apply(size), size);
  }
}
