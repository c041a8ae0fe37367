package dev.rotakit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Vector;

/**
 * Finds the way to rotate a list without changing its structure.
 *
 * <pre>
 * backed by an array of the JDK's    the algorithm, with all the scratch that it wants
 * LinkedList                         the algorithm on a copy, written back in one pass
 * copy-on-write                      the algorithm on a copy, swapped in at once
 * any other sequential list          three reversals, by iterators
 * any other list                     the algorithm, with one slot of scratch
 * </pre>
 *
 * <p>In the last two a write may throw, so only one element is ever out of the list.
 */
final class Lists {
  private static final Class<?> ARRAY_VIEW = Arrays.asList().getClass();
  private static final Class<?> ARRAY_LIST_PART = new ArrayList<>().subList(0, 0).getClass();

  private Lists() {}

  static void rotateLeft(
      Rotator rotator, RotationAlgorithm algorithm, List<?> list, long distance) {
    if (list.getClass() == ArrayList.class) {
      rotate(rotator, algorithm, list, distance);
      return;
    }
    // The monitor of a synchronized wrapper is the wrapper, so its rotation is one atomic step.
    synchronized (list) {
      rotate(rotator, algorithm, list, distance);
    }
  }

  private static <T> void rotate(
      Rotator rotator, RotationAlgorithm algorithm, List<T> list, long distance) {
    int size = list.size();
    int middle = (int) Ranges.middleAfterLeft(size, 0, size, distance);
    if (middle == 0) {
      return;
    }
    Class<?> type = list.getClass();
    if (storesInAnArray(type)) {
      ListSequence.rotate(algorithm, list, middle, Integer.MAX_VALUE);
    } else if (type == LinkedList.class) {
      T[] rotated = rotatedCopy(rotator, list, middle);
      ListIterator<T> cursor = list.listIterator();
      for (T element : rotated) {
        cursor.next();
        cursor.set(element);
      }
    } else if (!CopyOnWriteLists.tryRotate(rotator, list, distance)
        && (list instanceof RandomAccess || !SequentialLists.tryRotate(list, middle))) {
      int slots = rotator.algorithm().acceptsLessScratch() ? 1 : Integer.MAX_VALUE;
      ListSequence.rotate(algorithm, list, middle, slots);
    }
  }

  /** Exact classes only: a subclass may override {@code set}. */
  private static boolean storesInAnArray(Class<?> type) {
    return type == ArrayList.class
        || type == ARRAY_VIEW
        || type == ARRAY_LIST_PART
        || type == Vector.class;
  }

  @SuppressWarnings("unchecked") // The array is only read, element by element.
  static <T> T[] rotatedCopy(Rotator rotator, List<T> list, long distance) {
    T[] copy = (T[]) list.toArray();
    rotator.rotateLeft(copy, (int) Ranges.middleAfterLeft(copy.length, 0, copy.length, distance));
    return copy;
  }
}
