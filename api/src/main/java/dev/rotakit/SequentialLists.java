package dev.rotakit;

import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.ListIterator;

/** Rotations by a pair of iterators, which take linear time on a list without random access. */
final class SequentialLists {
  private SequentialLists() {}

  /**
   * Three reversals, so at most one element is out of the list. Returns false, with the list as it
   * was, if two of its iterators cannot write side by side.
   */
  static boolean tryRotate(List<?> list, int from, int middle, int to) {
    if (!trySwapEnds(list, from, to)) {
      return false;
    }
    int seam = from + (to - middle);
    reverse(list, from + 1, to - 1);
    reverse(list, from, seam);
    reverse(list, seam, to);
    return true;
  }

  /** Lifts the shorter part out, so it is only for a list whose writes cannot fail. */
  @SuppressWarnings("unchecked") // The array holds the list's own elements.
  static <T> void slide(List<T> list, int from, int middle, int to) {
    boolean forward = middle - from <= to - middle;
    ListIterator<T> reader = list.listIterator(forward ? from : to);
    ListIterator<T> writer = list.listIterator(forward ? from : to);
    Object[] lifted = new Object[Math.min(middle - from, to - middle)];
    for (int i = 0; i < lifted.length; i++) {
      lifted[i] = step(reader, forward);
    }
    for (int i = lifted.length; i < to - from; i++) {
      step(writer, forward);
      writer.set(step(reader, forward));
    }
    for (Object element : lifted) {
      step(writer, forward);
      writer.set((T) element);
    }
  }

  private static <T> T step(ListIterator<T> cursor, boolean forward) {
    return forward ? cursor.next() : cursor.previous();
  }

  private static <T> boolean trySwapEnds(List<T> list, int from, int to) {
    ListIterator<T> back;
    T first;
    try {
      ListIterator<T> front = list.listIterator(from);
      back = list.listIterator(to);
      first = front.next();
      front.set(back.previous());
    } catch (UnsupportedOperationException e) {
      return false;
    }
    try {
      back.set(first);
      return true;
    } catch (ConcurrentModificationException e) {
      list.set(from, first); // This list counts each write as a change of structure.
      return false;
    }
  }

  private static <T> void reverse(List<T> list, int from, int to) {
    ListIterator<T> front = list.listIterator(from);
    ListIterator<T> back = list.listIterator(to);
    for (int pairs = (to - from) / 2; pairs > 0; pairs--) {
      T held = front.next();
      front.set(back.previous());
      back.set(held);
    }
  }
}
