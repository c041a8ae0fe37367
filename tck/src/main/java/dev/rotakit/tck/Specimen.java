package dev.rotakit.tck;

import dev.rotakit.Rotator;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A real array or record buffer of awkward values, with a copy to compare against bit for bit. */
final class Specimen {
  private record Kind(
      String name,
      int bytes,
      IntFunction<Object> create,
      Function<Random, @Nullable Object> value) {}

  private static final int RECORD_BYTES = 12;
  private static final String RECORDS = "12-byte records";

  private static final List<Kind> KINDS =
      List.of(
          new Kind("boolean[]", 1, boolean[]::new, Random::nextBoolean),
          new Kind("byte[]", 1, byte[]::new, r -> (byte) r.nextInt()),
          new Kind("char[]", 2, char[]::new, r -> (char) r.nextInt()),
          new Kind("short[]", 2, short[]::new, r -> (short) r.nextInt()),
          new Kind("int[]", 4, int[]::new, Random::nextInt),
          new Kind("long[]", 8, long[]::new, Random::nextLong),
          new Kind("float[]", 4, float[]::new, Specimen::awkwardFloat),
          new Kind("double[]", 8, double[]::new, Specimen::awkwardDouble),
          // Equal but distinct strings: only identity tells them apart.
          new Kind(
              "String[]",
              4,
              String[]::new,
              r -> r.nextInt(8) == 0 ? null : new String(new char[] {'x'})),
          new Kind(
              RECORDS, RECORD_BYTES, n -> new byte[n * RECORD_BYTES], r -> (byte) r.nextInt()));

  private final Kind kind;
  private final Object values;

  private Specimen(Kind kind, int capacity, Random random) {
    this.kind = kind;
    this.values = kind.create.apply(capacity);
    for (int i = Array.getLength(values) - 1; i >= 0; i--) {
      Array.set(values, i, kind.value.apply(random));
    }
  }

  static Stream<Specimen> ofEveryType(int capacity, long seed) {
    return KINDS.stream().map(kind -> new Specimen(kind, capacity, new Random(seed)));
  }

  private static float awkwardFloat(Random random) {
    int bits = random.nextInt();
    return switch (bits & 7) {
      case 0 -> -0.0f;
      case 1 -> Float.intBitsToFloat(bits | 0x7fc0_0000);
      default -> (float) bits;
    };
  }

  private static double awkwardDouble(Random random) {
    long bits = random.nextLong();
    return switch ((int) bits & 7) {
      case 0 -> -0.0;
      case 1 -> Double.longBitsToDouble(bits | 0x7ff8_0000_0000_0000L);
      default -> (double) bits;
    };
  }

  int elementBytes() {
    return kind.bytes;
  }

  /** Rotates a copy of the values through the facade, and throws a violation if it is wrong. */
  void check(Rotator rotator, Input input) {
    int stride = kind.name.equals(RECORDS) ? RECORD_BYTES : 1;
    int length = (int) (input.to() + input.margin());
    Object array = kind.create.apply(length);
    System.arraycopy(values, 0, array, 0, length * stride);
    try {
      rotate(rotator, array, (int) input.from(), (int) input.middle(), (int) input.to());
      for (int i = 0; i < length * stride; i++) {
        int origin = (int) input.origin(i / stride) * stride + i % stride;
        if (!sameBits(array, i, origin)) {
          Rule rule =
              i / stride < input.from() || i / stride >= input.to() ? Rule.RANGE : Rule.RESULT;
          throw new Violation(rule, input, show(values, origin) + " at index " + i, show(array, i));
        }
      }
    } catch (RuntimeException | Error e) {
      Violation found = Violation.of(e, input);
      throw found.under(
          e instanceof IndexOutOfBoundsException ? Rule.RANGE : found.rule, " (" + kind.name + ")");
    }
  }

  private void rotate(Rotator rotator, Object array, int from, int middle, int to) {
    switch (kind.name) {
      case "boolean[]" -> rotator.rotateAt((boolean[]) array, from, middle, to);
      case "byte[]" -> rotator.rotateAt((byte[]) array, from, middle, to);
      case "char[]" -> rotator.rotateAt((char[]) array, from, middle, to);
      case "short[]" -> rotator.rotateAt((short[]) array, from, middle, to);
      case "int[]" -> rotator.rotateAt((int[]) array, from, middle, to);
      case "long[]" -> rotator.rotateAt((long[]) array, from, middle, to);
      case "float[]" -> rotator.rotateAt((float[]) array, from, middle, to);
      case "double[]" -> rotator.rotateAt((double[]) array, from, middle, to);
      case RECORDS ->
          rotator.rotateRecordsAt(ByteBuffer.wrap((byte[]) array), RECORD_BYTES, from, middle, to);
      default -> rotator.rotateAt((Object[]) array, from, middle, to);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Identity is the point.
  private boolean sameBits(Object array, int index, int origin) {
    return array instanceof Object[] objects
        ? objects[index] == ((Object[]) values)[origin]
        : bits(array, index) == bits(values, origin);
  }

  /** Spelled out, since reflection on arrays is slow enough to dominate the kit's time. */
  private static long bits(Object array, int i) {
    if (array instanceof byte[] a) {
      return a[i];
    } else if (array instanceof boolean[] a) {
      return a[i] ? 1 : 0;
    } else if (array instanceof char[] a) {
      return a[i];
    } else if (array instanceof short[] a) {
      return a[i];
    } else if (array instanceof int[] a) {
      return a[i];
    } else if (array instanceof long[] a) {
      return a[i];
    } else if (array instanceof float[] a) {
      return Float.floatToRawIntBits(a[i]);
    }
    return Double.doubleToRawLongBits(((double[]) array)[i]);
  }

  private static String show(Object array, int i) {
    if (array instanceof Object[] objects) {
      return objects[i] == null
          ? "null"
          : "object @" + Integer.toHexString(System.identityHashCode(objects[i]));
    }
    return Array.get(array, i) + " (bits " + Long.toHexString(bits(array, i)) + ")";
  }
}
