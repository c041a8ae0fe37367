package dev.rotakit.gate.calibration.noise;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** A noisy neighbour for calibration: a thread for each core, busy and idle in random spells. */
public final class BurstyLoad {
  private static final int SHORTEST_SPELL_MILLIS = 20;
  private static final int LONGEST_SPELL_MILLIS = 600;

  private BurstyLoad() {}

  public static <T> T during(Supplier<T> work) {
    AtomicBoolean running = new AtomicBoolean(true);
    for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
      Random random = new Random(System.nanoTime() + core);
      Thread thread = new Thread(() -> burst(random, running), "bursty-load");
      thread.setDaemon(true);
      thread.start();
    }
    try {
      return work.get();
    } finally {
      running.set(false);
    }
  }

  private static void burst(Random random, AtomicBoolean running) {
    while (running.get()) {
      long end = System.nanoTime() + spellNanos(random);
      while (System.nanoTime() < end && running.get()) {
        random.nextLong();
      }
      LockSupport.parkNanos(spellNanos(random));
    }
  }

  private static long spellNanos(Random random) {
    return TimeUnit.MILLISECONDS.toNanos(
        random.nextInt(SHORTEST_SPELL_MILLIS, LONGEST_SPELL_MILLIS));
  }
}
