package dev.rotakit.gate.jmh.harness;

import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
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

  long processorNanos() {
    return system.getProcessCpuTime();
  }

  long allocatedBytes() {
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
