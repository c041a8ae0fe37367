package dev.rotakit;

import java.util.List;
import java.util.ListIterator;

/** Rotations of a {@code LinkedList} by iterators, which take linear time. */
final class LinkedLists {
  private LinkedLists() {}

  /** Lifts the shorter part out, and slides the longer one into its place. */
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

  @SuppressWarnings("unchecked") // The array is only read, element by element.
  static <T> void rotateThroughACopy(Rotator rotator, List<T> list, int from, int middle, int to) {
    T[] copy = (T[]) (to - from == list.size() ? list : list.subList(from, to)).toArray();
    rotator.rotateLeft(copy, middle - from);
    ListIterator<T> cursor = list.listIterator(from);
    for (T element : copy) {
      cursor.next();
      cursor.set(element);
    }
  }
}
