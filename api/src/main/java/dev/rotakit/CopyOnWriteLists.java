package dev.rotakit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rotates a list whose every {@code set} would copy it, in one atomic {@code replaceAll}. */
final class CopyOnWriteLists {
  private CopyOnWriteLists() {}

  /** Returns false, with nothing written, for any other kind of list. */
  static <T> boolean tryRotate(List<T> list, Consumer<Object[]> rotation) {
    CopyOnWriteView view =
        list instanceof CopyOnWriteArrayList ? CopyOnWriteView.IN_ORDER : CopyOnWriteView.of(list);
    if (view == CopyOnWriteView.NONE) {
      return false;
    }
    list.replaceAll(new Replacement<>(list, rotation, view == CopyOnWriteView.REVERSED));
    return true;
  }

  /** Reads the list from inside {@code replaceAll}, under its lock, so that no update is lost. */
  private static final class Replacement<T> implements UnaryOperator<T> {
    private final List<T> list;
    private final Consumer<Object[]> rotation;

    /** A reversed view hands {@code replaceAll} to its base, which goes in its own order. */
    private final boolean backward;

    private Object @Nullable [] rotated;
    private int replaced;

    Replacement(List<T> list, Consumer<Object[]> rotation, boolean backward) {
      this.list = list;
      this.rotation = rotation;
      this.backward = backward;
    }

    @Override
    @SuppressWarnings("unchecked") // The array holds the list's own elements.
    public T apply(T old) {
      if (rotated == null) {
        rotated = list.toArray();
        rotation.accept(rotated);
      }
      replaced++;
      return (T) rotated[backward ? rotated.length - replaced : replaced - 1];
    }
  }
}
