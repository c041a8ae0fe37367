package dev.rotakit;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rotates a list whose every {@code set} would copy it, in one atomic {@code replaceAll}. */
final class CopyOnWriteLists {
  /** {@code List.reversed}, from Java 21. */
  private static final @Nullable Method REVERSED = findReversed();

  private CopyOnWriteLists() {}

  /** Returns false, with nothing written, for any other kind of list. */
  static boolean tryRotate(List<?> list, Consumer<Object[]> rotation) {
    // A reversed view hands replaceAll to its base, which visits the elements in its own order.
    return tryReplace(list, rotation) || tryReplace(reversed(list), mirrored(rotation));
  }

  private static Consumer<Object[]> mirrored(Consumer<Object[]> rotation) {
    Consumer<Object[]> reversal = copy -> Collections.reverse(Arrays.asList(copy));
    return reversal.andThen(rotation).andThen(reversal);
  }

  private static <T> boolean tryReplace(@Nullable List<T> list, Consumer<Object[]> rotation) {
    if (list == null) {
      return false;
    }
    Replacement<T> replacement = new Replacement<>(list, rotation);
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
    private final List<T> list;
    private final Consumer<Object[]> rotation;
    private Object @Nullable [] rotated;
    private int next;

    Replacement(List<T> list, Consumer<Object[]> rotation) {
      this.list = list;
      this.rotation = rotation;
    }

    @Override
    @SuppressWarnings("unchecked") // The array holds the list's own elements.
    public T apply(T old) {
      if (rotated == null) {
        rotated = list.toArray();
        rotation.accept(rotated);
      }
      return (T) rotated[next++];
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
