package dev.rotakit.gate.rotation.timing;

import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What a fork reads around each slice. Tests put a fake in its place. */
interface Counters {
  long nanos();

  /** By this thread. */
  long allocatedBytes();

  /** All the time spent compiling so far, in steps of a millisecond. */
  long compilationNanos();

  /** Those of this JVM. */
  final class Real implements Counters {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Null in a JVM that only interprets. */
    private static final @Nullable CompilationMXBean JIT = ManagementFactory.getCompilationMXBean();

    @Override
    public long nanos() {
      return System.nanoTime();
    }

    @Override
    public long allocatedBytes() {
      return THREADS.getCurrentThreadAllocatedBytes();
    }

    @Override
    public long compilationNanos() {
      return JIT != null && JIT.isCompilationTimeMonitoringSupported()
          ? TimeUnit.MILLISECONDS.toNanos(JIT.getTotalCompilationTime())
          : 0;
    }
  }
}
