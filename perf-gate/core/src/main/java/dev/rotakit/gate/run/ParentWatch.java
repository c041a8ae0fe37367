package dev.rotakit.gate.run;

import dev.rotakit.gate.io.TempFolder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A parent that is killed outright cannot stop its children, so they watch for that. */
public final class ParentWatch {
  private static final long POLL_MILLIS = 250;

  private ParentWatch() {}

  /** The folders are the parent's, which it can no longer delete. */
  public static void haltWithParent(Path... folders) {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    Thread watcher =
        new Thread(
            () -> {
              while (ProcessHandle.current().parent().equals(parent)
                  && parent.map(ProcessHandle::isAlive).orElse(true)) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
              }
              ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
              Stream.of(folders).forEach(TempFolder::delete);
              TempFolder.deleteOpen();
              Runtime.getRuntime().halt(1);
            });
    watcher.setDaemon(true);
    watcher.start();
  }
}
