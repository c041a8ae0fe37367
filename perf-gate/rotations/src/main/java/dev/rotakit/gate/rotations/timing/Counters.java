package dev.rotakit.gate.rotations.timing;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What a fork reads around each turn. Tests put a fake in its place. */
interface Counters {

  /** By this thread. */
  long allocatedBytes();

  /** How long this thread has been ready to run and without a processor; 0 if that is unknown. */
  long waitingNanos();

  /** All the time spent compiling so far, in steps of a millisecond. */
  long compilationNanos();

  /** Those of the thread that creates them. */
  final class Real implements Counters {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Null in a JVM that only interprets. */
    private static final @Nullable CompilationMXBean JIT = ManagementFactory.getCompilationMXBean();

    private final @Nullable RandomAccessFile schedulerStatistics =
        open("/proc/thread-self/schedstat");
    private final byte[] line = new byte[80];

    private static @Nullable RandomAccessFile open(String file) {
      try {
        return new RandomAccessFile(file, "r");
      } catch (IOException e) {
        return null; // Only Linux has it.
      }
    }

    /** The second number of the line. It is read for every turn, so nothing is allocated. */
    @Override
    public long waitingNanos() {
      if (schedulerStatistics == null) {
        return 0;
      }
      try {
        schedulerStatistics.seek(0);
        int length = schedulerStatistics.read(line);
        long nanos = 0;
        for (int i = 0, spaces = 0; i < length && spaces < 2; i++) {
          if (line[i] == ' ') {
            spaces++;
          } else if (spaces == 1) {
            nanos = 10 * nanos + line[i] - '0';
          }
        }
        return nanos;
      } catch (IOException e) {
        return 0;
      }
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
