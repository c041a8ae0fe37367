package dev.rotakit.gate.benchmarks.harness;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What JMH's generated class calls around its timed loop and around each iteration's fixtures. */
public final class Hooks {
  /** By the thread's id. */
  static final Map<Long, WorkerCounters> WORKERS = new ConcurrentHashMap<>();

  static volatile Turn turn = Turn.NONE;

  /** Off where it would warm up what a single shot should find cold. */
  static volatile boolean asksScheduler;

  private Hooks() {}

  public static void beforeLoop() {
    worker().startLoop(asksScheduler);
  }

  public static void afterLoop() {
    worker().endLoop(asksScheduler);
  }

  /** Returns whether the fixture is to run in this turn. */
  public static boolean beforeFixture(boolean isSetup) {
    boolean runs = isSetup ? turn.startsIteration() : turn.endsIteration();
    if (runs) {
      worker().startFixture();
    }
    return runs;
  }

  public static void afterFixture() {
    worker().endFixture();
  }

  /** A teardown may check that a whole iteration's work was done, which is no fault in a part. */
  public static void fixtureThrew(Throwable thrown, boolean isSetup) throws Throwable {
    if (isSetup || !turn.isCutShort()) {
      throw thrown;
    }
  }

  private static WorkerCounters worker() {
    return WORKERS.computeIfAbsent(Thread.currentThread().getId(), id -> new WorkerCounters());
  }
}
