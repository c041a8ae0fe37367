package dev.rotakit.gate.calibration.noise;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A slowdown for calibration: it adds a share to the time, but only once that makes a whole lump.
 */
public final class Lumps {
  private final double share;
  private double owedNanos;

  public Lumps(double share) {
    this.share = share;
  }

  /** Pauses if this work makes a lump due. What a pause overshoots is taken off the next. */
  public void after(long workNanos, int lumpMillis) {
    owedNanos += share * (double) workNanos;
    if (owedNanos >= lumpMillis * 1e6) {
      long started = System.nanoTime();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(lumpMillis));
      owedNanos -= (double) (System.nanoTime() - started);
    }
  }
}
