package dev.rotakit.gate.rotations.driver;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Finds the fastest way to slide an array by one element, for the reference {@code memmove}. That
 * depends on the JDK, the processor and the length, and a slow reference would flatter us. Each
 * length is tried at its first call, which is part of the warm-up.
 */
final class FastestCopy<A> {
  enum Way {
    LEFT,
    RIGHT,
    /** A JDK may write one long copy past the cache, and not a short one. */
    LEFT_IN_PIECES
  }

  static final int PIECE_BYTES = 1024 * 1024;

  /** The interpreter copies with other code than the JIT's. */
  private static final int CALLS_TO_COMPILE = 20_000;

  private static final int ROUNDS = 5;
  private static final int ELEMENTS_PER_ROUND = 1 << 18;

  private final BiConsumer<A, Way> slide;
  private final Map<Integer, Way> byLength = new HashMap<>();
  private int lastLength = -1;
  private Way lastWay = Way.LEFT;

  FastestCopy(BiConsumer<A, Way> slide, A shortArray) {
    this.slide = slide;
    for (int call = 0; call < CALLS_TO_COMPILE; call++) {
      for (Way way : Way.values()) {
        slide.accept(shortArray, way);
      }
    }
  }

  Way wayFor(A array, int length) {
    if (length != lastLength) {
      lastWay = byLength.computeIfAbsent(length, unused -> fastest(array, length));
      lastLength = length;
    }
    return lastWay;
  }

  private Way fastest(A array, int length) {
    Way fastest = Way.LEFT;
    long least = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      for (Way way : Way.values()) {
        long started = System.nanoTime();
        for (long done = 0; done < ELEMENTS_PER_ROUND; done += length) {
          slide.accept(array, way);
        }
        long nanos = System.nanoTime() - started;
        if (nanos < least) {
          least = nanos;
          fastest = way;
        }
      }
    }
    return fastest;
  }
}
