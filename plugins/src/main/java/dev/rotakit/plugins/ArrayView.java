package dev.rotakit.plugins;

import java.util.AbstractList;
import java.util.Collections;
import java.util.RandomAccess;

/**
 * Any array as a list for {@link Collections#rotate}, which only ever writes back the element that
 * it read last. So the view holds a primitive's bits itself, and nothing is boxed. One class serves
 * all types, or the JDK's loop would stop inlining it.
 */
final class ArrayView extends AbstractList<Object> implements RandomAccess {
  private static final Object THE_HELD_ELEMENT = new Object();

  private final Object array;
  private final int from;
  private final int size;
  private long held;

  ArrayView(Object array, int from, int to) {
    this.array = array;
    this.from = from;
    this.size = to - from;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Object get(int index) {
    if (array instanceof Object[] objects) {
      return objects[from + index];
    }
    held = exchange(from + index, 0);
    exchange(from + index, held);
    return THE_HELD_ELEMENT;
  }

  @Override
  public Object set(int index, Object element) {
    if (array instanceof Object[] objects) {
      Object old = objects[from + index];
      objects[from + index] = element;
      return old;
    }
    held = exchange(from + index, held);
    return THE_HELD_ELEMENT;
  }

  private long exchange(int i, long bits) {
    long old;
    if (array instanceof int[] a) {
      old = a[i];
      a[i] = (int) bits;
    } else if (array instanceof long[] a) {
      old = a[i];
      a[i] = bits;
    } else if (array instanceof byte[] a) {
      old = a[i];
      a[i] = (byte) bits;
    } else if (array instanceof short[] a) {
      old = a[i];
      a[i] = (short) bits;
    } else if (array instanceof char[] a) {
      old = a[i];
      a[i] = (char) bits;
    } else if (array instanceof float[] a) {
      old = Float.floatToRawIntBits(a[i]);
      a[i] = Float.intBitsToFloat((int) bits);
    } else if (array instanceof double[] a) {
      old = Double.doubleToRawLongBits(a[i]);
      a[i] = Double.longBitsToDouble(bits);
    } else {
      boolean[] a = (boolean[]) array;
      old = a[i] ? 1 : 0;
      // Were the test inside the store, ProGuard would write a frame that does not verify.
      boolean bit = bits != 0;
      a[i] = bit;
    }
    return old;
  }
}
