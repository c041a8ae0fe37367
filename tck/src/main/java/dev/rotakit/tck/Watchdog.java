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
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Rule 7: runs the checks on threads that can be abandoned. A plugin is charged only inside its own
 * calls, and by processor time, so neither the kit's work nor a busy machine counts against it.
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
      long allowed = patience.toNanos() + NANOS_PER_STEP * steps.getAsLong();
      boolean spun = processor - processorAtFirst > allowed;
      boolean waited = (wall - wallAtFirst) / WAITING_DIVISOR > allowed;
      // If the call has ended meanwhile, the clocks hold some of the kit's time.
      if (!(spun || waited) || !calls.contains(this)) {
        return Optional.empty();
      }
      StackTraceElement[] trace = thread.getStackTrace();
      String actual =
          "still running after %s ms%s%s"
              .formatted(
                  TimeUnit.NANOSECONDS.toMillis(spun ? allowed : allowed * WAITING_DIVISOR),
                  spun ? " of processor time" : "",
                  trace.length == 0 ? "" : ", at " + trace[0]);
      return Optional.of(new Violation(Rule.TERMINATION, input, "a normal return", actual));
    }
  }

  private final Findings findings;
  private final Duration patience;
  private final ClassLoader pluginLoader;
  private final Set<Call> calls = ConcurrentHashMap.newKeySet();
  private final AtomicReference<@Nullable Throwable> ownFault = new AtomicReference<>();
  private volatile boolean abandoned;

  Watchdog(Findings findings, Duration patience, ClassLoader pluginLoader) {
    this.findings = findings;
    this.patience = patience;
    this.pluginLoader = pluginLoader;
  }

  /** Returns when the checks have ended, or a call is overdue. */
  void run(Runnable checks) {
    Thread worker = start(checks);
    try {
      while (!endsWithin(worker, POLL_MILLIS)) {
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
