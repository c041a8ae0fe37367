package dev.rotakit.tck;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An endless, repeating row of values, so that an array of any length is checked without a copy.
 */
final class Values {
  /** A prime, so that no likely misplacement lands on an equal value. */
  private static final int PERIOD = 8191;

  /**
   * In JDK 17, {@code Arrays.mismatch} reads the wrong place once the offset in bytes overflows.
   */
  private static final int FARTHEST_COMPARED = 1 << 27;

  private static final Map<ArrayKind, Values> BY_KIND = new ConcurrentHashMap<>();

  private static final Map<ArrayKind, List<Values>> ALL_EQUAL = new ConcurrentHashMap<>();

  private final Object twoPeriods;

  private Values(ArrayKind kind, Function<Random, @Nullable Object> value) {
    twoPeriods = kind.create(2 * PERIOD);
    Random random = new Random(PERIOD);
    for (int i = 0; i < PERIOD; i++) {
      Array.set(twoPeriods, i, value.apply(random));
    }
    System.arraycopy(twoPeriods, 0, twoPeriods, PERIOD, PERIOD);
  }

  static Values of(ArrayKind kind) {
    return BY_KIND.computeIfAbsent(kind, unused -> new Values(kind, kind::value));
  }

  /** Rows in which every value equals every other, so that equal ones meet wherever they stand. */
  static List<Values> allEqual(ArrayKind kind) {
    return ALL_EQUAL.computeIfAbsent(
        kind, unused -> kind.equalValues().stream().map(value -> new Values(kind, value)).toList());
  }

  /** Gives {@code [from, to)} the values of the row from {@code first} on. */
  void fill(Object array, long from, long to, long first) {
    for (long i = from; i < to; i += PERIOD) {
      System.arraycopy(
          twoPeriods, (int) (first % PERIOD), array, (int) i, (int) Math.min(PERIOD, to - i));
    }
  }

  /** The first index at which the array differs from what {@link #fill} gives, or else -1. */
  int mismatch(Object array, long from, long to, long first) {
    boolean isFar = to > FARTHEST_COMPARED && !(array instanceof byte[]);
    Object near = isFar ? Array.newInstance(array.getClass().getComponentType(), PERIOD) : array;
    for (long i = from; i < to; i += PERIOD) {
      int count = (int) Math.min(PERIOD, to - i);
      if (isFar) {
        System.arraycopy(array, (int) i, near, 0, count);
      }
      int found = mismatchIn(near, isFar ? 0 : (int) i, (int) (first % PERIOD), count);
      if (found >= 0) {
        return (int) i + found;
      }
    }
    return -1;
  }

  /** Bit for bit, and by identity: the JDK's comparison would take any NaN for any other. */
  @SuppressWarnings("ReferenceEquality")
  private int mismatchIn(Object array, int at, int own, int count) {
    if (array instanceof byte[] a) {
      return Arrays.mismatch(a, at, at + count, (byte[]) twoPeriods, own, own + count);
    } else if (array instanceof int[] a) {
      return Arrays.mismatch(a, at, at + count, (int[]) twoPeriods, own, own + count);
    } else if (array instanceof boolean[] a) {
      return Arrays.mismatch(a, at, at + count, (boolean[]) twoPeriods, own, own + count);
    } else if (array instanceof char[] a) {
      return Arrays.mismatch(a, at, at + count, (char[]) twoPeriods, own, own + count);
    } else if (array instanceof short[] a) {
      return Arrays.mismatch(a, at, at + count, (short[]) twoPeriods, own, own + count);
    } else if (array instanceof long[] a) {
      return Arrays.mismatch(a, at, at + count, (long[]) twoPeriods, own, own + count);
    } else if (array instanceof Object[] a) {
      Object[] values = (Object[]) twoPeriods;
      return first(count, i -> a[at + i] != values[own + i]);
    }
    return first(count, i -> bits(array, at + i) != bits(twoPeriods, own + i));
  }

  private static int first(int count, IntPredicate differs) {
    for (int i = 0; i < count; i++) {
      if (differs.test(i)) {
        return i;
      }
    }
    return -1;
  }

  private static long bits(Object floating, int i) {
    return floating instanceof float[] floats
        ? Integer.toUnsignedLong(Float.floatToRawIntBits(floats[i]))
        : Double.doubleToRawLongBits(((double[]) floating)[i]);
  }

  String show(long index) {
    return show(twoPeriods, (int) (index % PERIOD));
  }

  static String show(Object array, int i) {
    Object value = Array.get(array, i);
    if (array instanceof Object[]) {
      return value == null
          ? "null"
          : "object @" + Integer.toHexString(System.identityHashCode(value));
    }
    return value instanceof Float || value instanceof Double
        ? value + " (bits " + Long.toHexString(bits(array, i)) + ")"
        : String.valueOf(value instanceof Character c ? (Object) (int) c : value);
  }
}
