package dev.rotakit.gate.run;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotakit.gate.io.TempFolder;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Starts processes, and stops them all when this JVM is told to end. */
public final class Children {
  private static volatile boolean shuttingDown;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Children::stopAll));
  }

  private Children() {}

  public static Process start(ProcessBuilder builder) throws IOException {
    stayIfShuttingDown();
    return builder.start();
  }

  /** Gently first, so that they too can remove their files. */
  private static void stopAll() {
    shuttingDown = true;
    List<ProcessHandle> all = ProcessHandle.current().descendants().toList();
    ProcessHandle.current().children().forEach(ProcessHandle::destroy);
    for (int wait = 0; wait < 100 && all.stream().anyMatch(ProcessHandle::isAlive); wait++) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(20));
    }
    all.forEach(ProcessHandle::destroyForcibly);
    TempFolder.deleteOpen();
  }

  /** A child that we stopped has not crashed, so nobody may go on to judge it. */
  public static void stayIfShuttingDown() {
    while (shuttingDown) {
      LockSupport.park();
    }
  }
}
