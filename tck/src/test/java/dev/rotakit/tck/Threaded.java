package dev.rotakit.tck;

import dev.rotakit.Sequence;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;

/** A plugin that takes another path on a long range that threads may share. */
public abstract class Threaded extends Flawed {
  static final Executor NEW_THREAD = task -> daemon(task).start();
  static final ExecutorService POOL = Executors.newFixedThreadPool(3, Threaded::daemon);

  private final long shortest;

  Threaded(long shortest) {
    this.shortest = shortest;
  }

  abstract void share(Sequence s, long from, long middle, long to);

  @Override
  public final void rotate(Sequence s, long from, long middle, long to) {
    if (to - from >= shortest && s.isShareable()) {
      share(s, from, middle, to);
    } else {
      flip(s, from, middle, to);
    }
  }

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    return thread;
  }

  /** Runs the task if this thread may, and returns whether it did. */
  static boolean tryOn(Sequence s, Runnable task) {
    boolean may = s.isShareable();
    if (may) {
      task.run();
    }
    return may;
  }

  static CompletableFuture<Boolean> offer(Sequence s, Runnable task) {
    return CompletableFuture.supplyAsync(() -> tryOn(s, task), NEW_THREAD);
  }

  /** Right, as long as the two tasks are independent. */
  static void both(Sequence s, Runnable own, Runnable other) {
    CompletableFuture<Boolean> worker = offer(s, other);
    boolean isDone;
    try {
      own.run();
    } finally {
      isDone = worker.join();
    }
    if (!isDone) {
      other.run();
    }
  }

  /** Three reversals, with the first on a worker that the caller then waits for in this way. */
  static void reverseBeside(Sequence s, long from, long middle, long to, BooleanSupplier wait) {
    boolean isDone;
    try {
      s.reverse(middle, to);
    } finally {
      isDone = wait.getAsBoolean();
    }
    if (!isDone) {
      s.reverse(from, middle);
    }
    s.reverse(from, to);
  }

  /** One of several equal shares of the swaps that reverse a range. */
  static void reverseShare(Sequence s, long from, long to, int share, int shares, int overlap) {
    long pairs = (to - from) / 2;
    long end = Math.min(pairs, pairs * (share + 1) / shares + overlap);
    for (long i = pairs * share / shares; i < end; i++) {
      s.swap(from + i, to - 1 - i);
    }
  }

  static List<Runnable> parts(Sequence s, long from, long middle, long to) {
    return List.of(() -> s.reverse(from, middle), () -> s.reverse(middle, to));
  }
}
