package dev.rotakit;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Spliterator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rotates a list whose every {@code set} would copy it, in one atomic {@code replaceAll}. */
final class CopyOnWriteLists {
  /** {@code List.reversed}, from Java 21. */
  private static final @Nullable Method REVERSED = findReversed();

  private CopyOnWriteLists() {}

  /** Returns false, with nothing written, for any other kind of list. */
  static boolean tryRotate(Rotator rotator, List<?> list, long distance) {
    // A reversed view hands replaceAll to its base, which visits the elements in its own order.
    return tryReplace(rotator, list, distance) || tryReplace(rotator, reversed(list), -distance);
  }

  private static <T> boolean tryReplace(Rotator rotator, @Nullable List<T> list, long distance) {
    if (list == null) {
      return false;
    }
    Replacement<T> replacement = new Replacement<>(rotator, list, distance);
    try {
      // Iterating over a snapshot is the mark of such a list, and wrappers pass it on.
      if (!list.spliterator().hasCharacteristics(Spliterator.IMMUTABLE)) {
        return false;
      }
      list.replaceAll(replacement);
      return true;
    } catch (UnsupportedOperationException e) {
      if (replacement.next > 1) {
        throw e;
      }
      return false; // The default replaceAll fails on its first write, which set may still allow.
    }
  }

  /** Reads the list from inside {@code replaceAll}, under its lock, so that no update is lost. */
  private static final class Replacement<T> implements UnaryOperator<T> {
    private final Rotator rotator;
    private final List<T> list;
    private final long distance;
    private T @Nullable [] rotated;
    private int next;

    Replacement(Rotator rotator, List<T> list, long distance) {
      this.rotator = rotator;
      this.list = list;
      this.distance = distance;
    }

    @Override
    public T apply(T old) {
      if (rotated == null) {
        rotated = Lists.rotatedCopy(rotator, list, distance);
      }
      return rotated[next++];
    }
  }

  /** Only the JDK's own views are known to give their base back. */
  private static @Nullable List<?> reversed(List<?> list) {
    if (REVERSED == null || list.getClass().getClassLoader() != List.class.getClassLoader()) {
      return null;
    }
    try {
      return (List<?>) REVERSED.invoke(list);
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  private static @Nullable Method findReversed() {
    try {
      return List.class.getMethod("reversed");
    } catch (NoSuchMethodException e) {
      return null;
    }
  }
}
