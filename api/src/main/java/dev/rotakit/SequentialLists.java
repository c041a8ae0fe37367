package dev.rotakit;

import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.ListIterator;

/** Three reversals by a pair of iterators: linear time, and at most one element out of the list. */
final class SequentialLists {
  private SequentialLists() {}

  /** Returns false, with the list as it was, if two of its iterators cannot write side by side. */
  static boolean tryRotate(List<?> list, int middle) {
    int size = list.size();
    if (!trySwapEnds(list, size)) {
      return false;
    }
    reverse(list, 1, size - 1);
    reverse(list, 0, size - middle);
    reverse(list, size - middle, size);
    return true;
  }

  private static <T> boolean trySwapEnds(List<T> list, int size) {
    ListIterator<T> back;
    T first;
    try {
      ListIterator<T> front = list.listIterator();
      back = list.listIterator(size);
      first = front.next();
      front.set(back.previous());
    } catch (UnsupportedOperationException e) {
      return false;
    }
    try {
      back.set(first);
      return true;
    } catch (ConcurrentModificationException e) {
      list.set(0, first); // This list counts each write as a change of structure.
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
