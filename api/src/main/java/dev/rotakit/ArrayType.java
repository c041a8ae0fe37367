package dev.rotakit;

import java.util.Locale;

/** The types of array that a {@link Profile} tells apart. */
enum ArrayType {
  BOOLEAN(boolean[].class, 1),
  BYTE(byte[].class, Byte.BYTES),
  CHAR(char[].class, Character.BYTES),
  SHORT(short[].class, Short.BYTES),
  INT(int[].class, Integer.BYTES),
  LONG(long[].class, Long.BYTES),
  FLOAT(float[].class, Float.BYTES),
  DOUBLE(double[].class, Double.BYTES),
  OBJECT(Object[].class, ObjectArraySequence.REFERENCE_BYTES);

  private final Class<?> arrays;
  private final int elementBytes;

  ArrayType(Class<?> arrays, int elementBytes) {
    this.arrays = arrays;
    this.elementBytes = elementBytes;
  }

  static ArrayType of(Class<?> arrayClass) {
    for (ArrayType type : values()) {
      if (type.arrays.isAssignableFrom(arrayClass)) {
        return type;
      }
    }
    throw new IllegalArgumentException(
        arrayClass.getName() + " is no array type; pass one such as int[].class");
  }

  /** The longest array of fewer bytes than this, or -1 if there is none. */
  int longestUnder(long bytes) {
    return (int) Math.min(Integer.MAX_VALUE, Math.floorDiv(bytes - 1, elementBytes));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
