package dev.rotakit.gate.rotations;

import dev.rotakit.gate.io.Names;
import dev.rotakit.internal.ArrayType;
import java.util.EnumSet;
import java.util.List;

/** What is rotated: arrays, then containers, and last the many ranges of a whole sort. */
public enum ElementType {
  BOOLEAN(ArrayType.BOOLEAN),
  BYTE(ArrayType.BYTE),
  CHAR(ArrayType.CHAR),
  SHORT(ArrayType.SHORT),
  INT(ArrayType.INT),
  LONG(ArrayType.LONG),
  FLOAT(ArrayType.FLOAT),
  DOUBLE(ArrayType.DOUBLE),
  OBJECT(ArrayType.OBJECT),
  RECORD16(ArrayType.BYTE, 16),
  DIRECT_BYTE(ArrayType.BYTE),
  ARRAY_LIST(ArrayType.OBJECT),
  AS_LIST(ArrayType.OBJECT),
  LINKED_LIST(ArrayType.OBJECT),
  MERGE_SORT(ArrayType.INT);

  /** One for each kind of sequence. The rest run the same code, and are timed only when named. */
  public static final List<ElementType> USUAL = List.copyOf(EnumSet.range(BOOLEAN, ARRAY_LIST));

  /** The component type of the array that holds the values. */
  public final Class<?> component;

  public final int bytes;

  /** Array slots for each element. */
  public final int stride;

  ElementType(ArrayType storage) {
    this(storage, 1);
  }

  ElementType(ArrayType storage, int stride) {
    this.component =
        storage == ArrayType.OBJECT ? Integer.class : storage.arrays.getComponentType();
    this.bytes = storage.elementBytes * stride;
    this.stride = stride;
  }

  public static ElementType parse(String text) {
    return Names.parse(ElementType.class, "type", text);
  }

  public boolean isContainer() {
    return this == DIRECT_BYTE || this == ARRAY_LIST || this == AS_LIST || this == LINKED_LIST;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
