package dev.rotakit;

import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.ListIterator;

/** Rotations by a pair of iterators, which take linear time on a list without random access. */
final class SequentialLists {
  private SequentialLists() {}

  /**
   * Three reversals, so at most one element is out of the list. Returns false, with the list as it
   * was, if its iterators cannot write.
   */
  static boolean tryRotate(List<?> list, int from, int middle, int to) {
    try {
      swapPairs(list, from, to, 1);
    } catch (UnsupportedOperationException e) {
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

  private static void reverse(List<?> list, int from, int to) {
    int pairs = (to - from) / 2;
    for (int done = 0; done < pairs; ) {
      done += swapPairs(list, from + done, to - done, pairs - done);
    }
  }

  /**
   * Swaps from both ends inward, and returns how many pairs. That is fewer than were asked for, but
   * at least one, if the list counts a write as a change of structure and so ends an iterator.
   */
  private static <T> int swapPairs(List<T> list, int from, int to, int pairs) {
    ListIterator<T> front = list.listIterator(from);
    ListIterator<T> back = list.listIterator(to);
    for (int done = 0; done < pairs; done++) {
      T held;
      try {
        held = front.next();
        front.set(back.previous());
      } catch (ConcurrentModificationException e) {
        if (done == 0) {
          throw e;
        }
        return done;
      }
      try {
        back.set(held);
      } catch (ConcurrentModificationException e) {
        list.set(to - 1 - done, held);
        return done + 1;
      }
    }
    return pairs;
  }
}
