package dev.rotakit.gate.fork;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.Chars;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import com.google.common.primitives.Shorts;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Reference;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.apache.commons.lang3.ArrayUtils;

/** The calls that a user of each reference would write. The libraries turn right, hence -k. */
final class References {
  private References() {}

  static ObjIntConsumer<Object> rotation(Reference reference, ElementType type) {
    if (type == ElementType.RECORD16) {
      ObjIntConsumer<Object> onBytes = rotation(reference, ElementType.BYTE);
      return (a, k) -> onBytes.accept(((ByteBuffer) a).array(), k * type.bytes);
    }
    return switch (reference) {
      case GUAVA -> guava(type);
      case COMMONS_LANG -> commonsLang(type);
      case COLLECTIONS_ROTATE -> {
        Function<Object, List<?>> view = listView(type);
        yield (a, k) -> Collections.rotate(view.apply(a), -k);
      }
      case COPY_IDIOM -> References::copyIdiom;
      case MEMMOVE -> (a, k) -> System.arraycopy(a, 1, a, 0, Array.getLength(a) - 1);
    };
  }

  private static ObjIntConsumer<Object> guava(ElementType type) {
    return switch (type) {
      case BOOLEAN -> (a, k) -> Booleans.rotate((boolean[]) a, -k);
      case BYTE -> (a, k) -> Bytes.rotate((byte[]) a, -k);
      case CHAR -> (a, k) -> Chars.rotate((char[]) a, -k);
      case SHORT -> (a, k) -> Shorts.rotate((short[]) a, -k);
      case INT -> (a, k) -> Ints.rotate((int[]) a, -k);
      case LONG -> (a, k) -> Longs.rotate((long[]) a, -k);
      case FLOAT -> (a, k) -> Floats.rotate((float[]) a, -k);
      case DOUBLE -> (a, k) -> Doubles.rotate((double[]) a, -k);
      default -> throw new IllegalArgumentException("Guava cannot rotate " + type);
    };
  }

  private static ObjIntConsumer<Object> commonsLang(ElementType type) {
    return switch (type) {
      case BOOLEAN -> (a, k) -> ArrayUtils.shift((boolean[]) a, -k);
      case BYTE -> (a, k) -> ArrayUtils.shift((byte[]) a, -k);
      case CHAR -> (a, k) -> ArrayUtils.shift((char[]) a, -k);
      case SHORT -> (a, k) -> ArrayUtils.shift((short[]) a, -k);
      case INT -> (a, k) -> ArrayUtils.shift((int[]) a, -k);
      case LONG -> (a, k) -> ArrayUtils.shift((long[]) a, -k);
      case FLOAT -> (a, k) -> ArrayUtils.shift((float[]) a, -k);
      case DOUBLE -> (a, k) -> ArrayUtils.shift((double[]) a, -k);
      default -> (a, k) -> ArrayUtils.shift((Object[]) a, -k);
    };
  }

  private static Function<Object, List<?>> listView(ElementType type) {
    return switch (type) {
      case BOOLEAN -> a -> Booleans.asList((boolean[]) a);
      case BYTE -> a -> Bytes.asList((byte[]) a);
      case CHAR -> a -> Chars.asList((char[]) a);
      case SHORT -> a -> Shorts.asList((short[]) a);
      case INT -> a -> Ints.asList((int[]) a);
      case LONG -> a -> Longs.asList((long[]) a);
      case FLOAT -> a -> Floats.asList((float[]) a);
      case DOUBLE -> a -> Doubles.asList((double[]) a);
      case OBJECT -> a -> Arrays.asList((Object[]) a);
      default -> a -> (List<?>) a;
    };
  }

  private static void copyIdiom(Object array, int left) {
    int right = Array.getLength(array) - left;
    Object held = Array.newInstance(array.getClass().getComponentType(), Math.min(left, right));
    if (left <= right) {
      System.arraycopy(array, 0, held, 0, left);
      System.arraycopy(array, left, array, 0, right);
      System.arraycopy(held, 0, array, right, left);
    } else {
      System.arraycopy(array, left, held, 0, right);
      System.arraycopy(array, 0, array, right, left);
      System.arraycopy(held, 0, array, 0, right);
    }
  }
}
