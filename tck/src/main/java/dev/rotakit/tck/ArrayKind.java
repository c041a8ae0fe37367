package dev.rotakit.tck;

import dev.rotakit.Rotator;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The arrays that a plugin can be handed, and awkward values to fill them with. The kit has its own
 * list, since on a module path it cannot read the API's internal one.
 */
enum ArrayKind {
  BYTE(byte.class, 1),
  INT(int.class, 4),
  BOOLEAN(boolean.class, 1),
  CHAR(char.class, 2),
  SHORT(short.class, 2),
  LONG(long.class, 8),
  FLOAT(float.class, 4),
  DOUBLE(double.class, 8),
  OBJECT(Object.class, 4),
  STRING(String.class, 4);

  private final Class<?> component;
  final int bytes;

  ArrayKind(Class<?> component, int bytes) {
    this.component = component;
    this.bytes = bytes;
  }

  boolean holdsReferences() {
    return !component.isPrimitive();
  }

  Object create(long length) {
    return Array.newInstance(component, Math.toIntExact(length));
  }

  @Nullable Object value(Random random) {
    long bits = random.nextLong();
    int oneIn8 = random.nextInt(8);
    return switch (this) {
      case BYTE -> (byte) bits;
      case INT -> (int) bits;
      case BOOLEAN -> bits < 0;
      case CHAR -> (char) bits;
      case SHORT -> (short) bits;
      case LONG -> bits;
      case FLOAT ->
          oneIn8 == 0 ? (bits < 0 ? -0.0f : 0.0f) : oneIn8 == 1 ? floatNaN(bits) : (float) bits;
      case DOUBLE ->
          oneIn8 == 0 ? (bits < 0 ? -0.0 : 0.0) : oneIn8 == 1 ? doubleNaN(bits) : (double) bits;
      case OBJECT -> oneIn8 < 4 ? new Object() : STRING.value(random);
      // Equal but distinct: only identity tells them apart.
      case STRING -> oneIn8 == 0 ? null : new String(new char[] {'x'});
    };
  }

  /** Each gives values that some test takes for equal, though no two need be the same. */
  List<Function<Random, @Nullable Object>> equalValues() {
    return switch (this) {
      case FLOAT ->
          List.of(
              random -> random.nextBoolean() ? 0.0f : -0.0f, random -> floatNaN(random.nextLong()));
      case DOUBLE ->
          List.of(
              random -> random.nextBoolean() ? 0.0 : -0.0, random -> doubleNaN(random.nextLong()));
      case OBJECT, STRING -> List.of(random -> new String(new char[] {'x'}));
      default -> List.of();
    };
  }

  /** Half of them signal, and any arithmetic or widening would make those quiet. */
  private static float floatNaN(long bits) {
    return Float.intBitsToFloat((int) bits | 0x7f80_0001);
  }

  private static double doubleNaN(long bits) {
    return Double.longBitsToDouble(bits | 0x7ffL << 52 | 1);
  }

  int rotate(Rotator rotator, Object array, int from, int middle, int to) {
    return switch (this) {
      case BYTE -> rotator.rotateAt((byte[]) array, from, middle, to);
      case INT -> rotator.rotateAt((int[]) array, from, middle, to);
      case BOOLEAN -> rotator.rotateAt((boolean[]) array, from, middle, to);
      case CHAR -> rotator.rotateAt((char[]) array, from, middle, to);
      case SHORT -> rotator.rotateAt((short[]) array, from, middle, to);
      case LONG -> rotator.rotateAt((long[]) array, from, middle, to);
      case FLOAT -> rotator.rotateAt((float[]) array, from, middle, to);
      case DOUBLE -> rotator.rotateAt((double[]) array, from, middle, to);
      case OBJECT, STRING -> rotator.rotateAt((Object[]) array, from, middle, to);
    };
  }

  @Override
  public String toString() {
    return component.getSimpleName() + "[]";
  }
}
