package dev.rotakit.tck;

import dev.rotakit.Sequence;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

/** Correct plugins, each of which orders its threads in another way. */
public final class SoundWorkers {
  private SoundWorkers() {}

  /** Whoever turns up takes a task, the caller too, and a latch counts them. */
  static void runAll(Sequence s, List<Runnable> tasks) {
    Queue<Runnable> open = new ConcurrentLinkedQueue<>(tasks);
    CountDownLatch latch = new CountDownLatch(tasks.size());
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          for (Runnable task = open.poll(); task != null; task = open.poll()) {
            record(task, failure);
            latch.countDown();
          }
        };
    for (int i = 1; i < tasks.size(); i++) {
      Threaded.POOL.execute(() -> Threaded.tryOn(s, work));
    }
    work.run();
    awaitThroughInterrupts(latch);
    rethrow(failure);
  }

  static void awaitThroughInterrupts(CountDownLatch latch) {
    boolean interrupted = false;
    while (latch.getCount() > 0) {
      try {
        latch.await();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static void record(Runnable task, AtomicReference<Throwable> failure) {
    try {
      task.run();
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  static void rethrow(AtomicReference<Throwable> failure) {
    if (failure.get() != null) {
      throw new IllegalStateException(failure.get());
    }
  }

  public static final class Latch extends Threaded {
    public Latch() {
      super(1 << 22);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      runAll(s, parts(s, from, middle, to));
      s.reverse(from, to);
    }
  }

  /** Three threads share each of the three reversals, swap by swap. */
  public static final class Barrier extends Threaded {
    private static final int THREADS = 3;

    public Barrier() {
      super(1 << 14);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      Phaser barrier = new Phaser(THREADS);
      AtomicBoolean isRefused = new AtomicBoolean();
      AtomicReference<Throwable> failure = new AtomicReference<>();
      long[][] ranges = {{from, middle}, {middle, to}, {from, to}};
      for (int i = THREADS - 1; i >= 0; i--) {
        int share = i;
        Runnable work =
            () -> {
              isRefused.compareAndSet(false, !s.isShareable());
              barrier.arriveAndAwaitAdvance();
              for (long[] range : ranges) {
                if (!isRefused.get() && failure.get() == null) {
                  record(() -> reverseShare(s, range[0], range[1], share, THREADS, 0), failure);
                }
                barrier.arriveAndAwaitAdvance();
              }
            };
        if (share == 0) {
          work.run();
        } else {
          NEW_THREAD.execute(work);
        }
      }
      rethrow(failure);
      if (isRefused.get()) {
        flip(s, from, middle, to);
      }
    }
  }

  public static final class Spin extends Threaded {
    public Spin() {
      super(1 << 18);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      CompletableFuture<Boolean> worker = offer(s, () -> s.reverse(from, middle));
      reverseBeside(
          s,
          from,
          middle,
          to,
          () -> {
            while (!worker.isDone()) {
              Thread.onSpinWait();
            }
            return worker.join();
          });
    }
  }

  /** Both threads use one slot, in either order, but never at once. */
  public static final class Lock extends Threaded {
    public Lock() {
      super(1 << 18);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      Object lock = new Object();
      both(s, () -> reverse(s, lock, from, middle), () -> reverse(s, lock, middle, to));
      s.reverse(from, to);
    }

    private static void reverse(Sequence s, Object lock, long from, long to) {
      synchronized (lock) {
        swapEndsThroughSlot0(s, from, to);
      }
      s.reverse(from + 1, Math.max(from + 1, to - 1));
    }
  }

  static void swapEndsThroughSlot0(Sequence s, long from, long to) {
    if (to - from > 1) {
      s.stash(from, 0, 1);
      s.move(to - 1, from);
      s.unstash(0, to - 1, 1);
    }
  }
}
