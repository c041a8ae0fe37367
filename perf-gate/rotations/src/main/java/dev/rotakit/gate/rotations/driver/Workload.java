package dev.rotakit.gate.rotations.driver;

import dev.rotakit.gate.rotations.ElementType;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Makes data whose every element follows from its index, so a result is checked without a copy. */
public final class Workload {
  /** A prime, so that no likely misplacement lands on an equal value. */
  private static final int PERIOD = 4093;

  private final ElementType type;
  private final int slots;
  private final int period;
  private final Object twoPeriods;

  /** Kept, so that the JIT cannot drop the allocation that shifts the next array's address. */
  @SuppressWarnings("unused")
  private byte @Nullable [] padding;

  public Workload(ElementType type, int length) {
    this.type = type;
    this.slots = length * type.stride;
    this.period = Math.min(PERIOD, slots);
    this.twoPeriods = Array.newInstance(type.component, 2 * period);
    Random random = new Random(PERIOD);
    for (int i = 0; i < period; i++) {
      Array.set(twoPeriods, i, value(i, random));
    }
    System.arraycopy(twoPeriods, 0, twoPeriods, period, period);
  }

  private Object value(int index, Random random) {
    if (type == ElementType.BOOLEAN) {
      return random.nextBoolean();
    } else if (type == ElementType.CHAR) {
      return (char) index;
    } else if (type.component == byte.class) {
      return (byte) random.nextInt();
    } else if (type == ElementType.SHORT) {
      return (short) index;
    }
    return index;
  }

  /** New data at a random offset, since alignment alone moves a copy's speed by several percent. */
  @SuppressWarnings("JdkObsolete") // Users have linked lists.
  public Object create(Random random) {
    padding = new byte[random.nextInt(4096)];
    Object array = Array.newInstance(type.component, slots);
    for (long done = 0; done < slots; done += period) {
      System.arraycopy(twoPeriods, 0, array, (int) done, (int) Math.min(period, slots - done));
    }
    return switch (type) {
      case RECORD16 -> ByteBuffer.wrap((byte[]) array);
      case DIRECT_BYTE -> ByteBuffer.allocateDirect(slots).put(0, (byte[]) array);
      case ARRAY_LIST -> new ArrayList<>(Arrays.asList((Object[]) array));
      case AS_LIST -> Arrays.asList((Object[]) array);
      case LINKED_LIST -> new LinkedList<>(Arrays.asList((Object[]) array));
      default -> array;
    };
  }

  /** Whether data from {@link #create} has been rotated left by this many elements in all. */
  public boolean isRotated(Object data, long shift) {
    if (type == ElementType.MERGE_SORT) {
      return MergeSort.isSorted(
          (int[]) data); // Which it is only if each of its rotations was right.
    }
    Object array = asArray(data);
    Object actual = Array.newInstance(type.component, period);
    Object expected = Array.newInstance(type.component, period);
    for (int done = 0; done < slots; ) {
      int origin = (int) ((done + shift * type.stride) % slots);
      int count = Math.min(period, slots - Math.max(done, origin));
      System.arraycopy(array, done, actual, 0, count);
      System.arraycopy(twoPeriods, origin % period, expected, 0, count);
      if (!Objects.deepEquals(actual, expected)) {
        return false;
      }
      done += count;
    }
    return true;
  }

  private Object asArray(Object data) {
    if (data instanceof ByteBuffer buffer) {
      byte[] copy = new byte[slots];
      buffer.get(0, copy);
      return copy;
    }
    return data instanceof List<?> list ? list.toArray() : data;
  }
}
