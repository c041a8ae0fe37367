package dev.rotakit.gate.fork;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The compiler's clock. */
final class Jit {
  /** Null in a JVM that only interprets. */
  private static final @Nullable CompilationMXBean BEAN = ManagementFactory.getCompilationMXBean();

  private Jit() {}

  /** All the time spent compiling so far, in steps of a millisecond. */
  static long nanos() {
    return BEAN != null && BEAN.isCompilationTimeMonitoringSupported()
        ? TimeUnit.MILLISECONDS.toNanos(BEAN.getTotalCompilationTime())
        : 0;
  }
}
