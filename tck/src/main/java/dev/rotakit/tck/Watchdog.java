package dev.rotakit.tck;

import java.time.Duration;

/** Rule 7: runs the checks on a thread that can be abandoned. */
final class Watchdog {
  private static final long POLL_MILLIS = 50;

  private Watchdog() {}

  static void run(Findings findings, Duration patience, Runnable checks) {
    Thread worker = start(checks, findings);
    while (!endsWithin(worker, POLL_MILLIS)) {
      if (findings.busyFor().compareTo(patience) > 0) {
        StackTraceElement[] trace = worker.getStackTrace();
        findings.addUnfinished(
            "still running after "
                + patience.toMillis()
                + " ms"
                + (trace.length == 0 ? "" : ", at " + trace[0]));
        worker.interrupt();
        return;
      }
    }
  }

  static Thread start(Runnable task, Findings findings) {
    Thread thread = new Thread(task, "rotakit-tck");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(
        (unused, thrown) -> findings.addUnfinished(thrown.toString()));
    thread.start();
    return thread;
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
