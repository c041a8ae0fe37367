package dev.rotakit.tck;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Tells whether any thread may still be on its way to a sequence. One that waits for a processor
 * is, so the answer does not depend on how busy the machine is.
 */
final class ThreadStates {
  /** A thread that has computed for this long without a sign is taken to wait by spinning. */
  private static final long SPIN_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** The JVM calls some of its own threads runnable for as long as they live. */
  private final Set<Long> ignored = new HashSet<>();

  private final Map<Long, Long> processorAtFirst = new HashMap<>();

  /** To be made before the plugin is called, by the thread that will be the watchdog. */
  ThreadStates() {
    ignored.add(Thread.currentThread().getId());
    ignoreRunnable();
  }

  void ignoreRunnable() {
    ignored.addAll(runnable());
  }

  /** After a sign of progress, since whoever made it was not spinning. */
  void restartClocks() {
    processorAtFirst.clear();
  }

  boolean areAllBlocked() {
    return runnable().isEmpty();
  }

  boolean areAllBlockedOrSpinning() {
    boolean all = true;
    for (long id : runnable()) {
      long used = THREADS.isThreadCpuTimeSupported() ? THREADS.getThreadCpuTime(id) : 0;
      all &= used - processorAtFirst.computeIfAbsent(id, unused -> used) > SPIN_NANOS;
    }
    return all;
  }

  /** Without those in native code, which is where a thread waits for input. */
  private List<Long> runnable() {
    return Arrays.stream(THREADS.getThreadInfo(THREADS.getAllThreadIds()))
        .filter(info -> info != null && info.getThreadState() == Thread.State.RUNNABLE)
        .filter(info -> !info.isInNative() && !ignored.contains(info.getThreadId()))
        .map(ThreadInfo::getThreadId)
        .filter(id -> id != Thread.currentThread().getId())
        .toList();
  }
}
