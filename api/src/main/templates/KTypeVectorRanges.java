package dev.rotakit;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Reverses and rotates ranges of a {@code ktype[]} with vectors. It is loaded only where those are
 * in use. Stamped out of a template by the build.
 */
final class KTypeVectorRanges {
  private static final VectorApi API = new VectorApi(ktype[].class);
  static final int LANES = API.lanes();
  private static final MethodHandle LOAD = API.load();
  private static final MethodHandle STORE = API.store();
  private static final MethodHandle REVERSED = API.reversed();
  private static final MethodHandle MASK_OF_BITS = API.maskOfBits();
  private static final MethodHandle MASKED_LOAD = API.maskedLoad();
  private static final MethodHandle MASKED_STORE = API.maskedStore();

  /**
   * Not final, so that the JIT cannot see through it. A caller into which it has inlined the loop
   * three times may be too large for the vectors' own calls, which then allocate for good.
   */
  @SuppressWarnings("FieldCanBeFinal")
  private static MethodHandle outOfLine;

  // The ProGuard rules keep the name.
  static {
    try {
      outOfLine =
          MethodHandles.lookup()
              .findStatic(
                  KTypeVectorRanges.class,
                  "swapEnds",
                  MethodType.methodType(
                      void.class, ktype[].class, int.class, int.class, int.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private KTypeVectorRanges() {}

  /** Reverses the two ends of the range. Returns how many elements that has placed at each. */
  static int reverseEnds(ktype[] array, int from, int to) {
    int placed = (to - from) / (2 * LANES) * LANES;
    try {
      outOfLine.invokeExact(array, from, to, placed);
    } catch (Throwable e) {
      throw VectorApi.unchecked(e);
    }
    return placed;
  }

  static void swapEnds(ktype[] array, int from, int to, int placed) throws Throwable {
    for (int i = 0; i < placed; i += LANES) {
      Object front = LOAD.invokeExact(array, from + i);
      Object back = LOAD.invokeExact(array, to - LANES - i);
      STORE.invokeExact(REVERSED.invokeExact(back), array, from + i);
      STORE.invokeExact(REVERSED.invokeExact(front), array, to - LANES - i);
    }
  }

  /**
   * The range fits a vector. A masked store writes only its own lanes, so other threads may use the
   * rest of the array.
   */
  static void rotate(ktype[] array, int from, int middle, int to) {
    try {
      Object leftLanes = MASK_OF_BITS.invokeExact((1L << (middle - from)) - 1);
      Object rightLanes = MASK_OF_BITS.invokeExact((1L << (to - middle)) - 1);
      Object left = MASKED_LOAD.invokeExact(array, from, leftLanes);
      Object right = MASKED_LOAD.invokeExact(array, middle, rightLanes);
      MASKED_STORE.invokeExact(right, array, from, rightLanes);
      MASKED_STORE.invokeExact(left, array, from + to - middle, leftLanes);
    } catch (Throwable e) {
      throw VectorApi.unchecked(e);
    }
  }
}
