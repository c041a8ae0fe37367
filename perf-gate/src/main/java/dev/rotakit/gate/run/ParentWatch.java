package dev.rotakit.gate.run;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A parent that is killed outright cannot stop its children, so they watch for that. */
public final class ParentWatch {
  private static final long POLL_MILLIS = 250;

  private ParentWatch() {}

  public static void haltWithParent() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    Thread watcher =
        new Thread(
            () -> {
              while (ProcessHandle.current().parent().equals(parent)
                  && parent.map(ProcessHandle::isAlive).orElse(true)) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
              }
              Runtime.getRuntime().halt(1);
            });
    watcher.setDaemon(true);
    watcher.start();
  }
}
