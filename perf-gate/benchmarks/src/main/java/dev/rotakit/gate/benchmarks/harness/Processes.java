package dev.rotakit.gate.benchmarks.harness;

import java.lang.management.ManagementFactory;

/** What Java 9 can do with processes. On Java 8, the gate itself ends what a fork has started. */
public final class Processes {
  private static final boolean HAS_HANDLES =
      !System.getProperty("java.specification.version").startsWith("1.");

  private Processes() {}

  static long id() {
    return HAS_HANDLES
        ? ProcessHandle.current().pid()
        : Long.parseLong(ManagementFactory.getRuntimeMXBean().getName().replaceFirst("@.*", ""));
  }

  /** Returns false at once if it cannot be watched. */
  static boolean awaitEndOfParent() {
    if (HAS_HANDLES) {
      ProcessHandle.current().parent().ifPresent(parent -> parent.onExit().join());
    }
    return HAS_HANDLES;
  }

  /** JMH would wait half a minute for the threads that a benchmark leaves running. */
  static void exitSoonAfter(Thread main) {
    Thread watcher =
        new Thread(
            () -> {
              try {
                main.join();
                Thread.sleep(1000);
                System.exit(0);
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            });
    watcher.setDaemon(true);
    watcher.start();
  }

  static void endChildren() {
    if (HAS_HANDLES) {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Ends this JVM, and whatever it has started. */
  static void halt() {
    endChildren();
    Runtime.getRuntime().halt(1);
  }
}
