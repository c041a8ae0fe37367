package dev.rotakit.gate.benchmarks.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.management.ThreadMXBean;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;

/** What one of JMH's threads uses in a turn. That thread counts, and the profiler then reads. */
public final class WorkerCounters {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final long id = Thread.currentThread().getId();

  private long nanosAtStart;
  private long processorAtStart;
  private long bytesAtStart;
  private long queuedAtStart;
  private long blockedAtStart;
  private long bytesBeforeTurn;

  long loopNanos;
  long processorNanos;

  /** The part of the loop's time in which the system gave the processor to other work. */
  long lostNanos;

  long loopBytes;
  long fixtureBytes;
  boolean ranFixture;

  WorkerCounters() {}

  void startTurn() {
    loopNanos = 0;
    processorNanos = 0;
    lostNanos = 0;
    loopBytes = 0;
    fixtureBytes = 0;
    ranFixture = false;
    bytesBeforeTurn = bytes();
  }

  /** With what JMH allocates around the loop, and a trial's fixtures. */
  long bytesInTurn() {
    return bytes() - bytesBeforeTurn;
  }

  void startLoop(boolean asksScheduler) {
    blockedAtStart = asksScheduler ? timesBlocked() : -1;
    queuedAtStart = asksScheduler ? queuedNanos() : -1;
    processorAtStart = THREADS.getCurrentThreadCpuTime();
    bytesAtStart = bytes();
    nanosAtStart = System.nanoTime();
  }

  /**
   * A thread that never blocked has lost all the time that it did not compute, also what a
   * hypervisor took. Of any other, only its time in the run queue is known to be lost.
   */
  void endLoop(boolean asksScheduler) {
    long nanos = Math.max(1, System.nanoTime() - nanosAtStart);
    long bytes = bytes() - bytesAtStart;
    long processor = Math.min(nanos, THREADS.getCurrentThreadCpuTime() - processorAtStart);
    long lost = asksScheduler ? queuedNanos() - queuedAtStart : 0;
    if (blockedAtStart >= 0 && processor > 0 && timesBlocked() == blockedAtStart) {
      lost = nanos - processor;
    }
    loopNanos = nanos;
    processorNanos = processor;
    lostNanos = Math.max(0, Math.min(lost, nanos - processor));
    loopBytes = bytes;
  }

  void startFixture() {
    ranFixture = true;
    bytesAtStart = bytes();
  }

  void endFixture() {
    fixtureBytes += bytes() - bytesAtStart;
  }

  /** None for a virtual thread, whose bytes are its carrier's. */
  private long bytes() {
    return Math.max(0, THREADS.getThreadAllocatedBytes(id));
  }

  private static long queuedNanos() {
    return numberAfter(" ", "/proc/thread-self/schedstat");
  }

  private static long timesBlocked() {
    return numberAfter("\nvoluntary_ctxt_switches:\t", "/proc/thread-self/status");
  }

  /** -1 where the system does not tell. Only Linux does. */
  private static long numberAfter(String label, String file) {
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = new byte[8192]; // One read gives all of such a file.
      String text = new String(bytes, 0, Math.max(0, in.read(bytes)), ISO_8859_1);
      int start = text.indexOf(label) + label.length();
      int end = start;
      while (end < text.length() && Character.isDigit(text.charAt(end))) {
        end++;
      }
      return start < label.length() || start == end
          ? -1
          : Long.parseLong(text.substring(start, end));
    } catch (IOException | SecurityException e) {
      return -1;
    }
  }
}
