package dev.rotakit.tck;

import java.lang.invoke.VarHandle;
import java.util.concurrent.TimeUnit;

/**
 * Rule 2 on the raw path. Another thread keeps changing the elements beside the range, so a write
 * there shows even if it puts back what it found.
 */
final class NeighbourCheck {
  /** A vector of bytes reaches no further. */
  private static final int REACH = 64;

  private static final int[] LENGTHS = {5, 27, 203, 3001, 70_001, 2_100_001};
  private static final int MOST_CALLS = 2000;
  private static final int ELEMENTS_PER_LENGTH = 1 << 19;

  /** Without a second core the two threads never run at once, and waiting for that must end. */
  private static final long LONGEST_WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(60);

  private final RawPath path;
  private final Input input;
  private final Object array;
  private final Values values;
  private volatile long rounds;
  private volatile boolean done;
  private volatile int trampled = -1;

  private NeighbourCheck(RawPath path, Input input) {
    this.path = path;
    this.input = input;
    this.array = new Specimen(path.kind, input, 0).array;
    this.values = Values.of(path.kind);
  }

  static void run(Subject subject, RawPath path) {
    for (int length : LENGTHS) {
      if (length <= subject.depth().longestArray(path.kind)) {
        // An odd start, for code that rounds down to a whole word.
        Input input = path.fitted(Input.golden(length, Setting.USUAL.between(REACH + 3, REACH)));
        new NeighbourCheck(path, input).race(subject.watchdog());
        new NeighbourCheck(path, input.mirrored()).race(subject.watchdog());
      }
    }
  }

  private void race(Watchdog watchdog) {
    Object scratch = path.scratch(input);
    Thread neighbour = watchdog.start(this::keepChanging);
    try {
      while (rounds == 0 && neighbour.isAlive()) {
        Thread.onSpinWait();
      }
      long wanted = Math.max(1, Math.min(MOST_CALLS, ELEMENTS_PER_LENGTH / input.length()));
      long started = System.nanoTime();
      while (wanted > 0 && trampled < 0 && System.nanoTime() - started < LONGEST_WAIT_NANOS) {
        long before = rounds;
        if (!path.call(array, scratch, input) || rounds != before) {
          wanted--;
        }
      }
    } finally {
      done = true;
      Watchdog.join(neighbour);
    }
    if (trampled >= 0) {
      throw new Violation(
              Rule.RANGE,
              input,
              "no write outside [" + input.from() + ", " + input.to() + ")",
              "a write to index " + trampled + ", which undid that of another thread")
          .on(", on the raw path for " + path.kind);
    }
  }

  private void keepChanging() {
    long[] sides = {input.from() - REACH, input.to()};
    for (long round = 1; !done; round++) {
      for (long side : sides) {
        values.fill(array, side, side + REACH, round);
      }
      rounds = round;
      VarHandle.fullFence();
      Thread.onSpinWait();
      for (long side : sides) {
        trampled = Math.max(trampled, values.mismatch(array, side, side + REACH, round));
      }
    }
  }
}
