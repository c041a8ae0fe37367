package dev.rotakit;

import dev.rotakit.internal.VectorUse;

/**
 * Keeps callers on plain code until one use of vectors pays. The Vector API takes half a second to
 * load and to be compiled, and until then it is slow and allocates. So once a program has shown
 * that it rotates much, a thread of ours goes through that on an array of its own, and ends.
 */
abstract class VectorWarmUp implements Runnable {
  /** In one call of {@link #practise}. */
  static final int CALLS = 500;

  /** Plain code needs about a twentieth of a second for so many. */
  private static final int ELEMENTS_BEFORE = 1 << 26;

  /** Compiled code takes a few for each step, and the API's stand-in a hundred or more. */
  private static final int MOST_NANOS_FOR_A_STEP = 20;

  /** A JVM that has not compiled it by then never will. */
  private static final long PATIENCE_NANOS = 20_000_000_000L;

  /** Leaves the processor to the program and the compiler. */
  private static final int PAUSE_MILLIS = 2;

  /** A race only miscounts. */
  private int elementsLeft = VectorUse.AT_ONCE ? 1 : ELEMENTS_BEFORE;

  private boolean hasBegun;
  private volatile boolean hasEnded;

  abstract boolean isAllowed(VectorUse use);

  /** Returns the steps that it took, each of which moves two vectors. */
  abstract int practise();

  /** Whether this call, on so many elements, should use vectors. */
  final boolean hasEnded(int elements) {
    if (elementsLeft > 0) {
      int left = elementsLeft - elements;
      elementsLeft = left;
      if (left <= 0) {
        begin();
      }
    }
    return hasEnded;
  }

  private synchronized void begin() {
    if (hasBegun) {
      return;
    }
    hasBegun = true;
    if (VectorUse.AT_ONCE) {
      hasEnded = isAllowed(VectorUse.here());
      return;
    }
    try {
      Thread thread = new Thread(null, this, "rotakit-vector-warm-up", 0, false);
      thread.setContextClassLoader(null);
      thread.setDaemon(true);
      thread.start();
    } catch (SecurityException | OutOfMemoryError e) {
      // The caller is in mid-rotation, and plain code will do.
    }
  }

  @Override
  public final void run() {
    long began = System.nanoTime();
    try {
      boolean isAllowed = isAllowed(VectorUse.here());
      while (isAllowed && !hasEnded && System.nanoTime() - began < PATIENCE_NANOS) {
        Thread.sleep(PAUSE_MILLIS);
        long before = System.nanoTime();
        long steps = practise();
        hasEnded = System.nanoTime() - before < steps * MOST_NANOS_FOR_A_STEP;
      }
    } catch (InterruptedException | OutOfMemoryError e) {
      // The application is stopping its threads, or has no room. Plain code will do.
    }
  }
}
