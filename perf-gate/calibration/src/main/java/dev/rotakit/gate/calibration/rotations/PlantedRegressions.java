package dev.rotakit.gate.calibration.rotations;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import dev.rotakit.gate.calibration.noise.Lumps;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The regressions that {@link ClassEdits} weaves into a built-in. Each runs at the start or the end
 * of its {@code rotate}, on the one thread of a fork. The slowdowns leave the counting sequence
 * alone, so that only their time can give them away.
 */
public final class PlantedRegressions {
  private static final Class<?> COUNTER = sequence("Counting");
  private static final Class<?> INTS = sequence("IntArray");
  private static final Class<?> SHORTS = sequence("ShortArray");
  private static final Class<?> OBJECTS = sequence("ObjectArray");

  /** Longer than any array that is timed. */
  private static final long UNTIMED_LENGTH = 1 << 28;

  private static final long LONG_ARRAY = 100_000;
  private static final int SAMPLED = 16;

  /** A longer one was held up by the JIT or the system, which is no work of the rotation. */
  private static final long LONGEST_CALL_NANOS = 2_000_000;

  private static final Lumps LUMPS = new Lumps(0.3);
  private static final boolean UNLUCKY_JVM = new Random().nextDouble() < 0.3;

  private static boolean repeating;
  private static int calls;
  private static long lastStall;
  private static long started;
  private static int weight;

  @SuppressWarnings("unused") // Kept, so that the JIT cannot drop the allocation.
  private static long @Nullable [] garbage;

  private PlantedRegressions() {}

  private static Class<?> sequence(String name) {
    try {
      return Class.forName(Sequence.class.getPackageName() + "." + name + "Sequence");
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  /** The baseline's, so that both sides name this class and neither gets per-type copies. */
  public static void none(RotationAlgorithm a, Sequence s, long from, long middle, long to) {}

  public static void outOfCache(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    thereAndBack((to - from) * s.elementBytes() > 32 << 20, a, s, from, middle, to);
  }

  public static void tiny(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    thereAndBack(to - from <= 16, a, s, from, middle, to);
  }

  public static void equalParts(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    thereAndBack(middle - from == to - middle, a, s, from, middle, to);
  }

  public static void shiftOfOne(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    thereAndBack(middle - from == 1, a, s, from, middle, to);
  }

  public static void objects(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    thereAndBack(s.getClass() == OBJECTS, a, s, from, middle, to);
  }

  public static void someJvms(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    thereAndBack(UNLUCKY_JVM && isCall(2), a, s, from, middle, to);
  }

  public static void slower5(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    thereAndBack(isCallOnInts(40, s), a, s, from, middle, to);
  }

  public static void slower25(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    thereAndBack(isCallOnInts(8, s), a, s, from, middle, to);
  }

  /** 30 ms in every 200, as a cache that is rebuilt would cost. Small arrays skip the clock. */
  public static void stalls(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    if (to - from > 10_000
        && hasStorage(s)
        && System.nanoTime() - lastStall > TimeUnit.MILLISECONDS.toNanos(200)) {
      lastStall = System.nanoTime();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(30));
    }
  }

  /** Times one call in sixteen on short arrays, where the clock would cost as much as the lumps. */
  public static void startClock(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    weight = to - from < LONG_ARRAY ? SAMPLED : 1;
    started = isCallOnInts(weight, s) ? System.nanoTime() : 0;
  }

  public static void lumpsOf1Ms(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    pauseInLumps(1);
  }

  public static void lumpsOf20Ms(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    pauseInLumps(20);
  }

  /** Runs at the end of a call. It adds 30% to the time, but only once that makes a whole lump. */
  private static void pauseInLumps(int millis) {
    if (started != 0) {
      LUMPS.after(Math.min(LONGEST_CALL_NANOS, (System.nanoTime() - started) * weight), millis);
    }
  }

  /** Only where the time that it takes is lost in that of the rotation. */
  public static void allocation(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    if (to - from > 10_000) {
      garbage = new long[16];
    }
  }

  /** One move more on one split, at lengths where the mean over shifts never meets it. */
  public static void hardSplit(RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    if (to - middle == 1 && to - from > 100_000) {
      s.move(from, from);
    }
  }

  public static void wrongOnShorts(
      RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    if (s.getClass() == SHORTS) {
      s.swap(from, middle);
    }
  }

  /** Runs on what {@code scratchSize} returns. */
  public static int unboundedScratch(int declared, long left, long right) {
    return left + right > UNTIMED_LENGTH ? (int) Math.min(left, right) : declared;
  }

  /** Not on short arrays, where the counting itself would add more than the share wanted. */
  private static boolean isCallOnInts(int oneIn, Sequence s) {
    return s.getClass() == INTS && s.length() > 1024 && isCall(oneIn);
  }

  private static boolean isCall(int oneIn) {
    if (repeating || ++calls < oneIn) {
      return false;
    }
    calls = 0;
    return true;
  }

  /** A probe wraps the counting sequence in one of its own, from another class loader. */
  private static boolean hasStorage(Sequence s) {
    return s.getClass() != COUNTER && s.getClass().getClassLoader() == COUNTER.getClassLoader();
  }

  /** Two rotations that cancel out. */
  private static void thereAndBack(
      boolean now, RotationAlgorithm a, Sequence s, long from, long middle, long to) {
    if (now && !repeating && hasStorage(s)) {
      repeating = true;
      a.rotate(s, from, middle, to);
      a.rotate(s, from, from + (to - middle), to);
      repeating = false;
    }
  }
}
