package dev.rotakit.gate.rotations.driver;

import com.google.common.primitives.Ints;
import dev.rotakit.Rotator;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Reference;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The typed calls that a user of each reference would write. The libraries turn right, hence -k.
 */
final class References {
  private References() {}

  static ObjIntConsumer<Object> rotation(Reference reference, ElementType type) {
    return switch (type) {
      case BOOLEAN -> BooleanReferences.rotation(reference);
      case BYTE -> ByteReferences.rotation(reference);
      case CHAR -> CharReferences.rotation(reference);
      case SHORT -> ShortReferences.rotation(reference);
      case INT -> IntReferences.rotation(reference);
      case LONG -> LongReferences.rotation(reference);
      case FLOAT -> FloatReferences.rotation(reference);
      case DOUBLE -> DoubleReferences.rotation(reference);
      case OBJECT -> onObjects(reference);
      case RECORD16 -> {
        ObjIntConsumer<Object> onBytes = ByteReferences.rotation(reference);
        int width = type.bytes;
        yield (a, k) -> onBytes.accept(((ByteBuffer) a).array(), k * width);
      }
      case ARRAY_LIST, AS_LIST, LINKED_LIST -> (a, k) -> Collections.rotate((List<?>) a, -k);
      case MERGE_SORT -> new MergeSort(onRanges(reference))::shuffleAndSort;
      case DIRECT_BYTE -> throw new IllegalArgumentException(reference + " cannot rotate " + type);
    };
  }

  private static ObjIntConsumer<Object> onObjects(Reference reference) {
    return switch (reference) {
      case GUAVA -> throw new IllegalArgumentException("Guava cannot rotate objects");
      case COMMONS_LANG -> (a, k) -> ArrayUtils.shift((Integer[]) a, -k);
      case COLLECTIONS_ROTATE -> (a, k) -> Collections.rotate(Arrays.asList((Integer[]) a), -k);
      case COPY_IDIOM -> (a, k) -> ObjectCopies.rotateLeft((Integer[]) a, k);
      case MEMMOVE -> ObjectCopies.fastestSlide();
      case ONE_LINER -> (a, k) -> Rotator.preferred().rotateLeft((Integer[]) a, k);
    };
  }

  private static MergeSort.Exchange onRanges(Reference reference) {
    return switch (reference) {
      case GUAVA -> (a, from, middle, to) -> Ints.rotate(a, to - middle, from, to);
      case COMMONS_LANG -> (a, from, middle, to) -> ArrayUtils.shift(a, from, to, to - middle);
      case COPY_IDIOM -> IntCopies::rotateAt;
      default -> throw new IllegalArgumentException(reference + " is not used for sorting");
    };
  }
}
