package dev.rotakit.internal;

import java.util.Locale;

/** The types of array that a profile tells apart, and the width that each counts as. */
public enum ArrayType {
  BOOLEAN(boolean[].class, 1),
  BYTE(byte[].class, Byte.BYTES),
  CHAR(char[].class, Character.BYTES),
  SHORT(short[].class, Short.BYTES),
  INT(int[].class, Integer.BYTES),
  LONG(long[].class, Long.BYTES),
  FLOAT(float[].class, Float.BYTES),
  DOUBLE(double[].class, Double.BYTES),
  OBJECT(Object[].class, ArrayType.REFERENCE_BYTES);

  /** A compressed reference. */
  public static final int REFERENCE_BYTES = 4;

  public final Class<?> arrays;
  public final int elementBytes;

  ArrayType(Class<?> arrays, int elementBytes) {
    this.arrays = arrays;
    this.elementBytes = elementBytes;
  }

  public static ArrayType of(Class<?> arrayClass) {
    for (ArrayType type : values()) {
      if (type.arrays.isAssignableFrom(arrayClass)) {
        return type;
      }
    }
    throw new IllegalArgumentException(
        arrayClass.getName() + " is no array type; pass one such as int[].class");
  }

  /** The longest array of fewer bytes than this, or -1 if there is none. */
  public int longestUnder(long bytes) {
    return (int) Math.min(Integer.MAX_VALUE, Math.floorDiv(bytes - 1, elementBytes));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
