package dev.rotakit.tck;

import dev.rotakit.Sequence;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Plugins whose threads never race, and that are right until something befalls the call. */
public final class CarelessWorkers {
  private CarelessWorkers() {}

  public static final class AsksForItsWorker extends Threaded {
    public AsksForItsWorker() {
      super(1 << 16);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      CompletableFuture<Void> worker = CompletableFuture.runAsync(() -> s.reverse(from, middle));
      reverseBeside(s, from, middle, to, () -> worker.thenApply(unused -> true).join());
    }
  }

  /** Left alone, the calling thread mostly does both parts before the pool has woken. */
  public static final class StreamThatNeverAsks extends Flawed {
    @Override
    public void rotate(Sequence s, long from, long middle, long to) {
      if (to - from < 1 << 26) {
        flip(s, from, middle, to);
      } else {
        Threaded.parts(s, from, middle, to).parallelStream().forEach(Runnable::run);
        s.reverse(from, to);
      }
    }
  }

  /** Waits for its worker with {@code get}. */
  abstract static class Interruptible extends Threaded {
    Interruptible() {
      super(1 << 20);
    }

    abstract boolean interrupted(CompletableFuture<Boolean> worker);

    @Override
    final void share(Sequence s, long from, long middle, long to) {
      CompletableFuture<Boolean> worker = offer(s, () -> s.reverse(from, middle));
      reverseBeside(s, from, middle, to, () -> await(worker));
    }

    private boolean await(CompletableFuture<Boolean> worker) {
      try {
        return worker.get();
      } catch (InterruptedException e) {
        return interrupted(worker);
      } catch (ExecutionException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  public static final class StopsWaiting extends Interruptible {
    @Override
    boolean interrupted(CompletableFuture<Boolean> worker) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  public static final class LosesTheInterrupt extends Interruptible {
    @Override
    boolean interrupted(CompletableFuture<Boolean> worker) {
      return worker.join();
    }
  }

  /** Sets an earlier interrupt aside, so only one during the call shows the mistake. */
  public static final class StopsWaitingMidway extends Flawed {
    private final Flawed inner = new StopsWaiting();

    @Override
    public void rotate(Sequence s, long from, long middle, long to) {
      boolean wasInterrupted = Thread.interrupted();
      inner.rotate(s, from, middle, to);
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** A second call makes the first wait for the wrong worker. */
  public static final class WorkerInAField extends Threaded {
    private volatile CompletableFuture<Boolean> worker;

    public WorkerInAField() {
      super(1 << 26);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      worker = offer(s, () -> s.reverse(from, middle));
      reverseBeside(s, from, middle, to, () -> worker.join());
    }
  }

  /** Uses a worker only where the JVM counts several processors. */
  public static final class DropsTheFailure extends Threaded {
    public DropsTheFailure() {
      super(Runtime.getRuntime().availableProcessors() > 1 ? 1 << 18 : Long.MAX_VALUE);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      CompletableFuture<Boolean> worker = offer(s, () -> s.reverse(from, middle));
      reverseBeside(s, from, middle, to, () -> worker.exceptionally(thrown -> true).join());
    }
  }

  public static final class NoFinally extends Threaded {
    public NoFinally() {
      super(1 << 18);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      CompletableFuture<Boolean> worker = offer(s, () -> s.reverse(from, middle));
      s.reverse(middle, to);
      if (!worker.join()) {
        s.reverse(from, middle);
      }
      s.reverse(from, to);
    }
  }

  /** A worker that fails never counts down. */
  public static final class WaitsForEver extends Threaded {
    public WaitsForEver() {
      super(1 << 18);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      CountDownLatch done = new CountDownLatch(1);
      AtomicBoolean ran = new AtomicBoolean();
      Thread worker =
          daemon(
              () -> {
                ran.set(tryOn(s, () -> s.reverse(from, middle)));
                done.countDown();
              });
      worker.setUncaughtExceptionHandler((thread, thrown) -> {});
      worker.start();
      reverseBeside(
          s,
          from,
          middle,
          to,
          () -> {
            SoundWorkers.awaitThroughInterrupts(done);
            return ran.get();
          });
    }
  }

  public static final class WaitsHalfASecond extends Threaded {
    public WaitsHalfASecond() {
      super(1 << 18);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      CompletableFuture<Boolean> worker = offer(s, () -> s.reverse(from, middle));
      reverseBeside(s, from, middle, to, () -> await(worker));
    }

    private static boolean await(CompletableFuture<Boolean> worker) {
      try {
        return worker.get(500, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return worker.join();
      } catch (ExecutionException | TimeoutException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
