package dev.rotakit.gate.plan;

import dev.rotakit.gate.io.Names;
import java.util.EnumSet;
import java.util.List;

/** What is rotated: arrays, then containers, and last the many ranges of a whole sort. */
public enum ElementType {
  BOOLEAN(boolean.class, 1),
  BYTE(byte.class, 1),
  CHAR(char.class, 2),
  SHORT(short.class, 2),
  INT(int.class, 4),
  LONG(long.class, 8),
  FLOAT(float.class, 4),
  DOUBLE(double.class, 8),
  OBJECT(Integer.class, 4),
  RECORD16(byte.class, 16),
  DIRECT_BYTE(byte.class, 1),
  ARRAY_LIST(Integer.class, 4),
  AS_LIST(Integer.class, 4),
  LINKED_LIST(Integer.class, 4),
  MERGE_SORT(int.class, 4);

  /** One for each kind of sequence. The rest run the same code, and are timed only when named. */
  public static final List<ElementType> USUAL = List.copyOf(EnumSet.range(BOOLEAN, ARRAY_LIST));

  /** The component type of the array that holds the values. */
  public final Class<?> component;

  public final int bytes;

  ElementType(Class<?> component, int bytes) {
    this.component = component;
    this.bytes = bytes;
  }

  public static ElementType parse(String text) {
    return Names.parse(ElementType.class, "type", text);
  }

  public boolean isContainer() {
    return this == DIRECT_BYTE || this == ARRAY_LIST || this == AS_LIST || this == LINKED_LIST;
  }

  /** Array slots for each element. */
  public int stride() {
    return this == RECORD16 ? bytes : 1;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
