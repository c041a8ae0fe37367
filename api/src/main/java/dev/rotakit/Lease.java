package dev.rotakit;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.function.IntFunction;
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
  private static final VarHandle TAKEN;
  private static final VarHandle OWNER;
  private static final WeakReference<Thread> NOBODY = new WeakReference<>(null);

  // Literal names, so that ahead-of-time compilers can see the fields. The ProGuard rules keep
  // them.
  static {
    try {
      TAKEN = MethodHandles.lookup().findVarHandle(Lease.class, "taken", int.class);
      OWNER = MethodHandles.lookup().findVarHandle(Lease.class, "owner", WeakReference.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  volatile int taken;

  // Keeps the flags of neighbouring leases on separate cache lines.
  @SuppressWarnings("unused")
  private long pad0, pad1, pad2, pad3, pad4, pad5, pad6;

  @SuppressWarnings("FieldCanBeFinal") // Set through its handle.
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
  boolean tryTakeAsOwner(Thread thread) {
    WeakReference<Thread> current = owner;
    boolean mine =
        current.refersTo(thread)
            || (current.refersTo(null)
                && OWNER.compareAndSet(this, current, new WeakReference<>(thread)));
    if (!mine || taken != 0) {
      return false;
    }
    TAKEN.set(this, 1);
    return true;
  }

  boolean isFreeFor(Thread thread) {
    return owner.refersTo(thread) && taken == 0;
  }

  /** Whether the owner's last such question was about another shift. */
  boolean isAnotherShift(int shift) {
    boolean differs = shift != lastShift;
    lastShift = shift;
    return differs;
  }

  /** Grows to a power of two. */
  void growTo(int size, IntFunction<A> allocate) {
    if (size > capacity) {
      int grown = Integer.highestOneBit(2 * size - 1);
      array = allocate.apply(grown);
      capacity = grown;
    }
  }

  void close() {
    TAKEN.setRelease(this, 0);
  }
}
