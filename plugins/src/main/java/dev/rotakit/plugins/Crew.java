package dev.rotakit.plugins;

import dev.rotakit.Sequence;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Runs independent pieces on the caller and on whichever threads of the fork-join pool turn up. The
 * caller waits only for pieces that have started, so it finishes even if none does.
 */
final class Crew {
  private static final long SPIN_NANOS = 200_000;

  private final Queue<Runnable> pending;

  /** Dropped at the end, since a helper may sit in a busy pool's queue for long. */
  private @Nullable Sequence sequence;

  private volatile int running;
  private @Nullable Throwable failure;

  private Crew(Sequence sequence, List<Runnable> pieces) {
    this.sequence = sequence;
    this.pending = new ArrayDeque<>(pieces);
  }

  /** Returns, or throws what a piece threw, only after every piece has stopped. */
  static void run(Sequence s, List<Runnable> pieces) {
    Crew crew = new Crew(s, pieces);
    ForkJoinTask<?>[] helpers =
        new ForkJoinTask<?>[s.isShareable() && canHelpCome() ? pieces.size() - 1 : 0];
    Arrays.setAll(helpers, unused -> ForkJoinTask.adapt(() -> crew.work(true)));
    int called = call(helpers);
    crew.work(false);
    crew.spinBriefly();
    crew.awaitHelpers();
    while (called > 0) {
      helpers[--called].tryUnfork(); // A busy pool would keep them for long.
    }
    if (crew.failure != null) {
      Crew.<RuntimeException>rethrow(crew.failure);
    }
  }

  /**
   * Not if the common pool has work and has started no thread for it, as at parallelism 0. A task
   * that another caller's has covered cannot be taken back, and would stay there for ever.
   */
  private static boolean canHelpCome() {
    ForkJoinPool common = ForkJoinPool.commonPool();
    return ForkJoinTask.inForkJoinPool()
        || common.getPoolSize() > 0
        || !common.hasQueuedSubmissions();
  }

  /** Returns how many the pool took. */
  @SuppressWarnings("FutureReturnValueIgnored") // Pieces report to the crew.
  private static int call(ForkJoinTask<?>[] helpers) {
    int called = 0;
    try {
      for (; called < helpers.length; called++) {
        helpers[called].fork();
      }
    } catch (RejectedExecutionException | OutOfMemoryError e) {
      // An earlier helper may have begun to write, so the rotation has to go on.
    }
    return called;
  }

  private void work(boolean isHelper) {
    for (Runnable piece = claim(isHelper); piece != null; piece = claim(isHelper)) {
      Throwable thrown = null;
      try {
        piece.run();
      } catch (Throwable e) {
        thrown = e;
      }
      finish(thrown);
    }
  }

  private synchronized @Nullable Runnable claim(boolean isHelper) {
    if (pending.isEmpty() || sequence == null || (isHelper && !sequence.isShareable())) {
      return null;
    }
    running++;
    return pending.remove();
  }

  private synchronized void finish(@Nullable Throwable thrown) {
    if (thrown != null && failure == null) {
      failure = thrown;
      pending.clear();
    }
    running--;
    notifyAll();
  }

  /** Helpers finish about as much later as they started, and waking would take that long again. */
  private void spinBriefly() {
    long started = System.nanoTime();
    while (running > 0 && System.nanoTime() - started < SPIN_NANOS) {
      Thread.onSpinWait();
    }
  }

  /** On the monitor, since a latch allocates in order to wait. */
  private synchronized void awaitHelpers() {
    boolean interrupted = false;
    while (running > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    sequence = null;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @SuppressWarnings("unchecked") // It reaches the caller unchanged, as it would on one thread.
  private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
