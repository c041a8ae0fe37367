package dev.rotakit.tck;

import dev.rotakit.Sequence;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Lets threads share a guarded sequence, by taking turns at it. */
final class SharedSequence implements Sequence {
  /** The first few swaps linger, so that two threads which could meet there do. */
  private static final int LINGERING_SWAPS = 4;

  private static final long LINGER_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
  private static final long SHORTEST_LINGERING = 1000;

  private final GuardedSequence guarded;
  private final AtomicInteger swaps = new AtomicInteger();
  private final AtomicInteger swapping = new AtomicInteger();

  SharedSequence(GuardedSequence guarded) {
    this.guarded = guarded;
  }

  private synchronized void inTurn(Runnable operation) {
    guarded.adopt();
    operation.run();
  }

  @Override
  public long length() {
    return guarded.length();
  }

  @Override
  public int scratchSize() {
    return guarded.scratchSize();
  }

  @Override
  public int elementBytes() {
    return guarded.elementBytes();
  }

  @Override
  public boolean isShareable() {
    return true;
  }

  @Override
  public void move(long source, long target) {
    inTurn(() -> guarded.move(source, target));
  }

  @Override
  public void swap(long i, long j) {
    inTurn(() -> guarded.swap(i, j));
  }

  @Override
  public void stash(long source, int slot, int count) {
    inTurn(() -> guarded.stash(source, slot, count));
  }

  @Override
  public void unstash(int slot, long target, int count) {
    inTurn(() -> guarded.unstash(slot, target, count));
  }

  @Override
  public void copy(long source, long target, long count) {
    inTurn(() -> guarded.copy(source, target, count));
  }

  @Override
  public void reverse(long from, long to) {
    inTurn(() -> guarded.reverse(from, to));
  }

  @Override
  public void swapRanges(long first, long second, long count) {
    if (swapping.incrementAndGet() > 1) {
      guarded.fail(Rule.CONFINEMENT, "one thread at a time in swapRanges", "two at once");
    }
    if (count >= SHORTEST_LINGERING && swaps.getAndIncrement() < LINGERING_SWAPS) {
      LockSupport.parkNanos(LINGER_NANOS);
    }
    try {
      inTurn(() -> guarded.swapRanges(first, second, count));
    } finally {
      swapping.decrementAndGet();
    }
  }
}
