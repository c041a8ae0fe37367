package dev.rotakit.gate.rotations.driver;

import com.google.common.primitives.KTypes;
import dev.rotakit.Rotator;
import dev.rotakit.gate.rotations.Reference;
import java.util.Collections;
import java.util.function.ObjIntConsumer;
import org.apache.commons.lang3.ArrayUtils;

/** The {@link References} on a {@code ktype[]}. Stamped out of a template by the build. */
final class KTypeReferences {
  private KTypeReferences() {}

  static ObjIntConsumer<Object> rotation(Reference reference) {
    return switch (reference) {
      case GUAVA -> (a, k) -> KTypes.rotate((ktype[]) a, -k);
      case COMMONS_LANG -> (a, k) -> ArrayUtils.shift((ktype[]) a, -k);
      case COLLECTIONS_ROTATE -> (a, k) -> Collections.rotate(KTypes.asList((ktype[]) a), -k);
      case COPY_IDIOM -> (a, k) -> KTypeCopies.rotateLeft((ktype[]) a, k);
      case MEMMOVE -> KTypeCopies.fastestSlide();
      case ONE_LINER -> (a, k) -> Rotator.preferred().rotateLeft((ktype[]) a, k);
    };
  }
}
