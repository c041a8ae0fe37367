package dev.rotakit.tck;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Rule 7: runs the checks on threads that can be abandoned. A plugin is charged only inside its own
 * calls, and by processor time, so neither the kit's work nor a busy machine counts against it.
 *
 * <p>A call earns time by its length. What calls take beyond that comes out of one allowance, the
 * patience, so that quadratic code is stopped at the first lengths where it shows.
 */
final class Watchdog {
  private static final long POLL_MILLIS = 50;

  /** On top of the patience, for each element or operation of a call. */
  private static final long NANOS_PER_STEP = 250;

  /** A deadlock uses no processor, so waiting counts too, at this fraction. */
  private static final int WAITING_DIVISOR = 12;

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** Its clocks start when the watchdog first sees it, which spares the many short calls. */
  private final class Call {
    final Thread thread = Thread.currentThread();
    final Object input;
    final LongSupplier steps;
    boolean seen;
    long wallAtFirst;
    long processorAtFirst;
    long charged;

    Call(Object input, LongSupplier steps) {
      this.input = input;
      this.steps = steps;
    }

    Optional<Violation> overdue() {
      long wall = System.nanoTime();
      long processor =
          THREADS.isThreadCpuTimeSupported() ? THREADS.getThreadCpuTime(thread.getId()) : 0;
      if (!seen) {
        seen = true;
        wallAtFirst = wall;
        processorAtFirst = processor;
      }
      long earned = NANOS_PER_STEP * steps.getAsLong();
      // If the call has ended meanwhile, the clocks hold some of the kit's time.
      if (!calls.contains(this)) {
        return Optional.empty();
      }
      long used = processor - processorAtFirst;
      // A call on a sequence earns as it goes, and so may get back what it was charged.
      long excess = Math.max(0, used - earned);
      overdrawn += excess - charged;
      charged = excess;
      if (overdrawn > patience.toNanos()) {
        return stopped(
            "time in proportion to the length",
            "too slow at this length, or in an endless loop: still running after %s ms of processor time"
                .formatted(TimeUnit.NANOSECONDS.toMillis(used)));
      }
      long mayWait = WAITING_DIVISOR * (patience.toNanos() + earned);
      return wall - wallAtFirst > mayWait
          ? stopped(
              "a normal return",
              "still running after " + TimeUnit.NANOSECONDS.toMillis(mayWait) + " ms")
          : Optional.empty();
    }

    private Optional<Violation> stopped(String expected, String actual) {
      StackTraceElement[] trace = thread.getStackTrace();
      String where = trace.length == 0 ? "" : ", at " + trace[0];
      return Optional.of(new Violation(Rule.TERMINATION, input, expected, actual + where));
    }
  }

  private final Findings findings;
  private final Duration patience;
  private final ClassLoader pluginLoader;
  private final Set<Call> calls = ConcurrentHashMap.newKeySet();
  private final AtomicReference<@Nullable Throwable> ownFault = new AtomicReference<>();
  private volatile boolean abandoned;
  private volatile Object latestInput = "";

  /** Of the patience. Only the thread that watches uses it. */
  private long overdrawn;

  Watchdog(Findings findings, Duration patience, ClassLoader pluginLoader) {
    this.findings = findings;
    this.patience = patience;
    this.pluginLoader = new SelectionCheck(pluginLoader, findings);
  }

  /** Returns when the checks have ended, or a call is overdue. */
  void run(Runnable checks, Consumer<String> progress) {
    Thread worker = start(checks);
    long started = System.nanoTime();
    Duration betweenReports = patience.multipliedBy(2);
    Duration nextReport = betweenReports;
    try {
      while (!endsWithin(worker, POLL_MILLIS)) {
        if (System.nanoTime() - started > nextReport.toNanos()) {
          progress.accept(
              "  after %s s: checking %s; %s"
                  .formatted(nextReport.toSeconds(), findings.stage(), latestInput));
          nextReport = nextReport.plus(betweenReports);
        }
        Optional<Violation> overdue =
            calls.stream().flatMap(call -> call.overdue().stream()).findFirst();
        if (overdue.isPresent()) {
          findings.addLast(overdue.get());
          return;
        }
      }
    } finally {
      abandoned = true;
      calls.forEach(call -> call.thread.interrupt());
    }
    if (ownFault.get() != null) {
      throw new IllegalStateException("the TCK itself failed", ownFault.get());
    }
  }

  /**
   * Runs a plugin's code with the context loader that its application would give it. Whatever it
   * throws becomes a violation.
   */
  <T extends @Nullable Object> T charge(Object input, LongSupplier steps, Supplier<T> code) {
    requireNotAbandoned();
    Call call = new Call(input, steps);
    ClassLoader context = call.thread.getContextClassLoader();
    call.thread.setContextClassLoader(pluginLoader);
    calls.add(call);
    latestInput = input;
    try {
      return code.get();
    } catch (Throwable thrown) {
      throw Violation.of(thrown, input);
    } finally {
      calls.remove(call);
      call.thread.setContextClassLoader(context);
    }
  }

  Duration patience() {
    return patience;
  }

  /** Ends a thread of the kit's once the verdict no longer waits for it. */
  private void requireNotAbandoned() {
    if (abandoned) {
      throw new CancellationException();
    }
  }

  /** For a thread of the kit's that polls. */
  void sleep(long nanos) {
    requireNotAbandoned();
    LockSupport.parkNanos(nanos);
  }

  /** A violation that ends the task is recorded. */
  Thread start(Runnable task) {
    Thread thread = new Thread(() -> findings.holds(task), "rotakit-tck");
    thread.setDaemon(true);
    thread.setContextClassLoader(Watchdog.class.getClassLoader());
    thread.setUncaughtExceptionHandler((unused, thrown) -> ownFault.compareAndSet(null, thrown));
    thread.start();
    return thread;
  }

  static void join(Thread thread) {
    endsWithin(thread, 0);
  }

  /** Zero waits for ever. */
  static boolean endsWithin(Thread thread, long millis) {
    try {
      thread.join(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the TCK was interrupted", e);
    }
    return !thread.isAlive();
  }
}
