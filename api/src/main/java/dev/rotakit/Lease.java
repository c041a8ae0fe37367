package dev.rotakit;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * An array that one call uses at a time. It is guarded by a flag, since handing over a reference
 * would cost a GC barrier on every call. Each lease is taken either always by whoever comes first,
 * or always as its owner.
 *
 * <p>A holder that fails must clear {@link #taken} itself. After a stack overflow there may be no
 * room to call {@link #close}, and the lease would be lost for good.
 */
final class Lease<A> {
  /** A variable handle would cost the first call milliseconds. The ProGuard rules keep the name. */
  @SuppressWarnings("rawtypes") // No class literal is generic.
  private static final AtomicIntegerFieldUpdater<Lease> TAKEN =
      AtomicIntegerFieldUpdater.newUpdater(Lease.class, "taken");

  private static final WeakReference<Thread> NOBODY = new WeakReference<>(null);

  volatile int taken;

  // Keeps the flags of neighbouring leases on separate cache lines.
  @SuppressWarnings("unused")
  private long pad0, pad1, pad2, pad3, pad4, pad5, pad6;

  private volatile WeakReference<Thread> owner = NOBODY;

  private A array;
  private int capacity;
  private int lastShift;
  private @Nullable A chunk;

  /** The elements that the holder asked for. */
  int size;

  Lease(A array, int capacity) {
    this.array = array;
    this.capacity = capacity;
  }

  A array() {
    return array;
  }

  /** A second array for long swaps, which stays with this lease. */
  A chunk(ScratchPool<A> pool) {
    if (chunk == null) {
      chunk = pool.newChunk();
    }
    return chunk;
  }

  boolean tryTake() {
    return TAKEN.compareAndSet(this, 0, 1);
  }

  /** The first thread to ask owns the lease until it is collected, and so needs no atomic. */
  boolean claimFor(Thread thread) {
    if (owner.refersTo(null)) {
      synchronized (this) {
        if (owner.refersTo(null)) {
          owner = new WeakReference<>(thread);
        }
      }
    }
    return isFreeFor(thread);
  }

  void takeAsOwner() {
    TAKEN.lazySet(this, 1);
  }

  boolean isFreeFor(Thread thread) {
    return owner.refersTo(thread) && taken == 0;
  }

  boolean holds(int size) {
    return size <= capacity;
  }

  /** Whether the owner's last such question was about another shift. */
  boolean isAnotherShift(int shift) {
    boolean differs = shift != lastShift;
    lastShift = shift;
    return differs;
  }

  /** Grows to a power of two. */
  void growTo(int size, ScratchPool<A> pool) {
    if (size > capacity) {
      int grown = Integer.highestOneBit(2 * size - 1);
      array = pool.allocate(grown);
      capacity = grown;
    }
  }

  void close() {
    TAKEN.lazySet(this, 0);
  }
}
