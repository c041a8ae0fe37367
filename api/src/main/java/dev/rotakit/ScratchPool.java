package dev.rotakit;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * Lends primitive arrays of one type. The number of arrays kept depends on the processors and not
 * on the threads, so short-lived and virtual threads leave nothing behind. A call that finds no
 * free array, re-entrant ones included, gets a new one that is not kept.
 *
 * <p>A record, since the JIT folds the fields of a constant one.
 */
@SuppressWarnings("ArrayRecordComponent") // Pools are never compared.
record ScratchPool<A>(Lease<A>[] owned, Lease<A>[] shared, Class<A> type, int elementBytes) {
  /** Larger requests are allocated per call. */
  static final int MAX_KEPT_BYTES = 512 * 1024;

  /** A power of two from 4 to 64: about two for each processor. */
  static final int SLOTS =
      Integer.highestOneBit(
          Math.min(64, Math.max(4, 2 * Runtime.getRuntime().availableProcessors())));

  /** Up to here, an atomic instruction would be a noticeable part of the rotation. */
  static final int MAX_OWNED_BYTES = 16 * 1024;

  /** What an owned lease has before it grows. */
  static final int MIN_OWNED_BYTES = 512;

  private static final int PROBES = 4;

  ScratchPool(Class<A> type, int elementBytes) {
    this(slots(type, MIN_OWNED_BYTES / elementBytes), slots(type, 0), type, elementBytes);
  }

  @SuppressWarnings("unchecked") // The array never leaves this class.
  private static <A> Lease<A>[] slots(Class<A> type, int capacity) {
    Lease<A>[] slots = (Lease<A>[]) new Lease<?>[SLOTS];
    for (int i = 0; i < SLOTS; i++) {
      slots[i] = new Lease<>(allocate(type, capacity), capacity);
    }
    return slots;
  }

  private static <A> A allocate(Class<A> type, int size) {
    return type.cast(Array.newInstance(type.getComponentType(), size));
  }

  A allocate(int size) {
    return allocate(type, size);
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
    Lease<A> lease = owned[home];
    if ((long) size * elementBytes <= MAX_OWNED_BYTES && lease.claimFor(thread)) {
      lease.growTo(size, this);
      lease.takeAsOwner();
    } else {
      lease = leaseShared(home, size);
    }
    lease.size = size;
    return lease;
  }

  /**
   * The calling thread's own lease, if it holds this size and is not lent. It need not be taken, as
   * long as the thread calls nothing else that could ask for it.
   */
  @Nullable Lease<A> idle(int size) {
    Thread thread = Thread.currentThread();
    Lease<A> lease = owned[home(thread)];
    return lease.isFreeFor(thread) && lease.holds(size) ? lease : null;
  }

  private static int home(Thread thread) {
    return (int) thread.getId() & (SLOTS - 1);
  }

  A newChunk() {
    return allocate(ChunkedSequence.CHUNK_BYTES / elementBytes);
  }

  private Lease<A> leaseShared(int home, int size) {
    for (int probe = 0; probe < PROBES && (long) size * elementBytes <= MAX_KEPT_BYTES; probe++) {
      Lease<A> slot = shared[(home + probe) & (SLOTS - 1)];
      if (slot.tryTake()) {
        try {
          slot.growTo(size, this);
        } catch (Throwable e) {
          slot.taken = 0;
          throw e;
        }
        return slot;
      }
    }
    return new Lease<>(allocate(size), size);
  }
}
