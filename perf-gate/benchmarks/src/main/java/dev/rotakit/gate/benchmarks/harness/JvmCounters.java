package dev.rotakit.gate.benchmarks.harness;

import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What this JVM has used so far. */
public final class JvmCounters {
  private final com.sun.management.ThreadMXBean threads =
      (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final com.sun.management.OperatingSystemMXBean system =
      (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

  /** JDK 17.0.9 and 21 added it. It counts threads that have ended, too. */
  private final Optional<Method> total =
      Stream.of(com.sun.management.ThreadMXBean.class.getMethods())
          .filter(method -> method.getName().equals("getTotalThreadAllocatedBytes"))
          .findFirst();

  private final Map<Long, Long> threadNanos = new HashMap<>();
  private long started;

  /**
   * Those that were started since the last call, or have used so much of a processor. The caller is
   * left out.
   */
  long threadsAtWork(long leastNanos) {
    long count = threads.getTotalStartedThreadCount() - started;
    started += count;
    for (long id : threads.getAllThreadIds()) {
      long now = threads.getThreadCpuTime(id);
      Long before = threadNanos.put(id, now);
      if (before != null && now - before > leastNanos && id != Thread.currentThread().getId()) {
        count++;
      }
    }
    return count;
  }

  /** Of the threads that the benchmark has started: neither the JVM's, nor JMH's, nor ours. */
  long otherThreadsNanos() {
    ThreadGroup application = Thread.currentThread().getThreadGroup();
    Thread[] all = new Thread[2 * application.activeCount()];
    return Stream.of(all)
        .limit(application.enumerate(all))
        .filter(thread -> !thread.equals(Thread.currentThread()))
        .filter(thread -> !thread.getName().equals(TurnProfiler.LISTENER))
        .filter(thread -> !Hooks.WORKERS.containsKey(thread.getId()))
        .mapToLong(thread -> threads.getThreadCpuTime(thread.getId()))
        .sum();
  }

  long processorNanos() {
    return system.getProcessCpuTime();
  }

  /** By all threads but the caller. */
  long bytesOfOthers() {
    return allocatedBytes() - threads.getThreadAllocatedBytes(Thread.currentThread().getId());
  }

  private long allocatedBytes() {
    try {
      long bytes = total.isPresent() ? (Long) total.get().invoke(threads) : -1;
      return bytes >= 0
          ? bytes
          : LongStream.of(threads.getThreadAllocatedBytes(threads.getAllThreadIds())).sum();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this JVM does not count allocation", e);
    }
  }
}
