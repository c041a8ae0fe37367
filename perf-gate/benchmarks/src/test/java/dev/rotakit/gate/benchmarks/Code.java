package dev.rotakit.gate.benchmarks;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * One side of a simulated benchmark, in one JVM. Left as it is, a call takes 100 us and 64 bytes.
 */
class Code {
  static final int CALLS_IN_A_STEP = 10;
  static final double MILLI = 1e6;

  /** The steps so far: in this JVM, and since the iteration's setup. */
  long steps;

  long stepsInIteration;

  /** Nanoseconds on the processor, for the next step. */
  double work() {
    return MILLI;
  }

  /** Nanoseconds off it. */
  double pause(double clock) {
    return 0;
  }

  double bytes() {
    return 64 * CALLS_IN_A_STEP;
  }

  double successes() {
    return CALLS_IN_A_STEP / 2.0;
  }

  boolean hasAThreadAtWork() {
    return false;
  }

  /** Of a processor, while it waits for its turn. */
  double busyShare() {
    return 0;
  }

  static Supplier<Code> working(ToDoubleFunction<Code> millis) {
    return () ->
        new Code() {
          @Override
          double work() {
            return MILLI * millis.applyAsDouble(this);
          }
        };
  }

  static Supplier<Code> pausing(int millis, int afterSteps) {
    return () ->
        new Code() {
          @Override
          double pause(double clock) {
            return (steps + 1) % afterSteps == 0 ? millis * MILLI : 0;
          }
        };
  }

  static Supplier<Code> pausingByTheClock(int millis, int period) {
    return () ->
        new Code() {
          private double last = Double.NaN;

          @Override
          double pause(double clock) {
            boolean isDue = clock - last >= period * MILLI;
            last = isDue || Double.isNaN(last) ? clock : last;
            return isDue ? millis * MILLI : 0;
          }
        };
  }

  /** Each step leaves work for a thread or a device, which may be this many steps behind. */
  static Supplier<Code> queueing(double millis, int capacity, boolean isAThread) {
    return () ->
        new Code() {
          private double emptyAt;

          @Override
          double pause(double clock) {
            emptyAt = Math.max(emptyAt, clock) + millis * MILLI;
            return Math.max(0, emptyAt - clock - capacity * millis * MILLI);
          }

          @Override
          boolean hasAThreadAtWork() {
            return isAThread;
          }
        };
  }

  static Supplier<Code> takingChunks(double bytes, int afterSteps) {
    return () ->
        new Code() {
          @Override
          double bytes() {
            return super.bytes() + ((steps + 1) % afterSteps == 0 ? bytes : 0);
          }
        };
  }
}
