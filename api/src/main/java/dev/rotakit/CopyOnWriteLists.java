package dev.rotakit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rotates a list whose every {@code set} would copy it, in one atomic {@code replaceAll}. */
final class CopyOnWriteLists {
  private CopyOnWriteLists() {}

  static <T> void rotate(List<T> list, Consumer<Object[]> rotation) {
    list.replaceAll(new Replacement<>(list, rotation));
  }

  /** Reads the list from inside {@code replaceAll}, under its lock, so that no update is lost. */
  private static final class Replacement<T> implements UnaryOperator<T> {
    private final List<T> list;
    private final Consumer<Object[]> rotation;
    private Object @Nullable [] rotated;
    private int replaced;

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
      return (T) rotated[replaced++];
    }
  }
}
