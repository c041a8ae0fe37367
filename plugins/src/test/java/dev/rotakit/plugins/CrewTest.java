package dev.rotakit.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotakit.Sequence;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CrewTest {
  private final Sequence shared = new Labels(1, 1, 1);

  /** Two pieces that meet, so that one is on a helper. That one then outlasts the caller's. */
  private List<Runnable> meeting(Runnable onCaller, Consumer<Thread> onHelper) {
    Thread caller = Thread.currentThread();
    CountDownLatch met = new CountDownLatch(2);
    AtomicBoolean callerIsDone = new AtomicBoolean();
    return Collections.nCopies(
        2,
        () -> {
          met.countDown();
          Uninterruptibles.awaitUninterruptibly(met);
          if (caller.equals(Thread.currentThread())) {
            callerIsDone.set(true);
            onCaller.run();
            return;
          }
          while (caller.isAlive()
              && !(callerIsDone.get() && caller.getState() == Thread.State.WAITING)) {
            Thread.onSpinWait();
          }
          onHelper.accept(caller);
        });
  }

  @Test
  void theCallerThrowsOnlyAfterTheHelperHasStopped() {
    RuntimeException thrown = new IllegalStateException();
    AtomicBoolean stopped = new AtomicBoolean();
    Runnable failing =
        () -> {
          throw thrown;
        };
    assertThatThrownBy(() -> Crew.run(shared, meeting(failing, caller -> stopped.set(true))))
        .isSameAs(thrown);
    assertThat(stopped).isTrue();
  }

  @Test
  void whatAHelperThrowsReachesTheCallerUnchanged() {
    Error thrown = new AssertionError();
    Consumer<Thread> failing =
        caller -> {
          throw thrown;
        };
    assertThatThrownBy(() -> Crew.run(shared, meeting(() -> {}, failing))).isSameAs(thrown);
  }

  @Test
  void anInterruptIsKeptForLater() {
    AtomicBoolean stopped = new AtomicBoolean();
    Crew.run(
        shared,
        meeting(
            () -> {},
            caller -> {
              caller.interrupt();
              LockSupport.parkNanos(50_000_000);
              stopped.set(true);
            }));
    assertThat(stopped).isTrue();
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void itFinishesInsideAPoolThatHasNoOtherThreadAndLeavesNoTask() throws Exception {
    ForkJoinPool pool = new ForkJoinPool(1);
    AtomicInteger done = new AtomicInteger();
    try {
      int queued =
          pool.submit(
                  () -> {
                    Crew.run(shared, Collections.nCopies(9, done::incrementAndGet));
                    return ForkJoinTask.getQueuedTaskCount();
                  })
              .get();
      assertThat(done).hasValue(9);
      assertThat(queued).isZero();
    } finally {
      pool.shutdown();
    }
  }

  /** Exits with the number of tasks that the common pool is left with, up to 100. */
  static final class ManyCallers {
    private ManyCallers() {}

    public static void main(String[] args) {
      Runnable calls =
          () -> {
            for (int call = 0; call < 200; call++) {
              Crew.run(new Labels(1, 1, 1), Collections.nCopies(3, Thread::yield));
            }
          };
      List<Thread> callers = Stream.generate(() -> new Thread(calls)).limit(16).toList();
      callers.forEach(Thread::start);
      callers.forEach(Uninterruptibles::joinUninterruptibly);
      System.exit(Math.min(100, ForkJoinPool.commonPool().getQueuedSubmissionCount()));
    }
  }

  @Test
  void aCommonPoolWithoutThreadsIsLeftWithAtMostOneCallsTasksForEachCaller() throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0",
                "-cp",
                System.getProperty("java.class.path"),
                ManyCallers.class.getName())
            .start();
    assertThat(jvm.getErrorStream()).asString(UTF_8).doesNotContain("Exception");
    assertThat(jvm.waitFor()).isLessThanOrEqualTo(16 * 2);
  }

  @Test
  void itFinishesWhileTheCommonPoolIsBusy() {
    int threads = ForkJoinPool.getCommonPoolParallelism();
    CountDownLatch busy = new CountDownLatch(threads);
    CountDownLatch release = new CountDownLatch(1);
    for (int i = 0; i < threads; i++) {
      ForkJoinPool.commonPool()
          .execute(
              () -> {
                busy.countDown();
                Uninterruptibles.awaitUninterruptibly(release);
              });
    }
    Uninterruptibles.awaitUninterruptibly(busy);
    AtomicInteger done = new AtomicInteger();
    try {
      Crew.run(shared, Collections.nCopies(9, done::incrementAndGet));
    } finally {
      release.countDown();
    }
    assertThat(done).hasValue(9);
  }

  @Test
  void aSequenceThatOnlyItsOwnerMayUseStaysOnThatThread() {
    Thread owner = Thread.currentThread();
    Sequence confined =
        new Labels(1, 1, 1) {
          @Override
          public boolean isShareable() {
            return owner.equals(Thread.currentThread());
          }
        };
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    Runnable slow =
        () -> {
          used.add(Thread.currentThread());
          LockSupport.parkNanos(10_000_000);
        };
    Crew.run(confined, Collections.nCopies(9, slow));
    assertThat(used).containsExactly(owner);
  }
}
