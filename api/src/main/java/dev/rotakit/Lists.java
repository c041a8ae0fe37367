package dev.rotakit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Vector;
import java.util.function.Consumer;

/**
 * Finds the way to rotate a list without changing its structure.
 *
 * <pre>
 * backed by an array of the JDK's    the algorithm, with all the scratch that it wants
 * LinkedList                         the algorithm on a copy, written back in one pass
 * copy-on-write                      the algorithm on a copy, swapped in at once
 * any other sequential list          three reversals, by iterators
 * any other list                     the algorithm, with one slot of scratch if it accepts that
 * </pre>
 *
 * <p>In the last two a write may throw, and what is out of the list at that moment is lost. The
 * reversals hold one element. So does an algorithm that {@linkplain
 * RotationAlgorithm#acceptsLessScratch accepts less scratch}; any other gets all that it asks for,
 * and can lose that many. A sequential list whose iterators cannot write counts as "any other
 * list".
 *
 * @param shortRanges whether the algorithm leaves the method to us. We then follow cycles through a
 *     short list and slide a long {@code LinkedList}, which is faster. We also follow cycles
 *     through an {@link UnknownList} wherever {@code Collections.rotate} would, which is safer.
 */
record Lists(Rotator rotator, RotationAlgorithm algorithm, boolean shortRanges) {
  private static final Class<?> ARRAY_VIEW = Arrays.asList().getClass();
  private static final Class<?> ARRAY_LIST_PART = new ArrayList<>().subList(0, 0).getClass();

  /**
   * Each element costs one {@code set} either way, so blocks pay only where jumps miss the cache.
   */
  private static final int CYCLED_MAX = 32 * 1024;

  /** Up to this size, walking to each index costs less than two iterators. */
  private static final int CYCLED_LINKS_MAX = 32;

  /** Below this length, {@code Collections.rotate} uses no iterator on any list. */
  private static final int ITERATED_MIN = 100;

  void rotateLeft(List<?> list, long distance) {
    if (isPlain(list)) {
      int size = list.size();
      int middle = middle(size, distance);
      if (middle > 0) {
        rotatePlain(list, 0, middle, size);
      }
      return;
    }
    // The monitor of a synchronized wrapper is the wrapper, so its rotation is one atomic step.
    synchronized (list) {
      int size = list.size();
      int middle = middle(size, distance);
      if (middle > 0) {
        // A copy-on-write list may have another size by the time that its copy is made.
        rotateAny(
            list, 0, middle, size, copy -> rotator.rotateLeft(copy, middle(copy.length, distance)));
      }
    }
  }

  void rotateAt(List<?> list, int from, int middle, int to) {
    if (isPlain(list)) {
      if (Ranges.checkParts(list.size(), from, middle, to)) {
        rotatePlain(list, from, middle, to);
      }
      return;
    }
    synchronized (list) {
      if (Ranges.checkParts(list.size(), from, middle, to)) {
        rotateAny(list, from, middle, to, copy -> rotator.rotateAt(copy, from, middle, to));
      }
    }
  }

  private static int middle(int size, long distance) {
    return (int) Ranges.middleAfterLeft(size, 0, size, distance);
  }

  /** Exact classes only: a subclass may override {@code set}. */
  private static boolean isPlain(List<?> list) {
    Class<?> type = list.getClass();
    return type == ArrayList.class
        || type == ARRAY_VIEW
        || type == LinkedList.class
        || type == ARRAY_LIST_PART;
  }

  private void rotatePlain(List<?> list, int from, int middle, int to) {
    boolean linked = list.getClass() == LinkedList.class;
    if (shortRanges && (linked ? list.size() <= CYCLED_LINKS_MAX : to - from <= CYCLED_MAX)) {
      followCycles(list, from, middle, to);
    } else if (linked && shortRanges) {
      SequentialLists.slide(list, from, middle, to);
    } else if (linked) {
      rotateThroughACopy(list, from, middle, to);
    } else {
      ListSequence.rotate(algorithm, list, from, middle, to, Integer.MAX_VALUE);
    }
  }

  private void rotateAny(List<?> list, int from, int middle, int to, Consumer<Object[]> onACopy) {
    if (list.getClass() == Vector.class) {
      rotatePlain(list, from, middle, to);
    } else if (!CopyOnWriteLists.tryRotate(list, onACopy)) {
      rotateUnknown(list, from, middle, to);
    }
  }

  private void rotateUnknown(List<?> list, int from, int middle, int to) {
    boolean byIndex = list instanceof RandomAccess || (shortRanges && to - from < ITERATED_MIN);
    if (!byIndex && SequentialLists.tryRotate(list, from, middle, to)) {
      return;
    }
    if (shortRanges) {
      UnknownList.followCycles(list, from, middle, to);
    } else {
      int slots = rotator.algorithm().acceptsLessScratch() ? 1 : Integer.MAX_VALUE;
      ListSequence.rotate(algorithm, list, from, middle, to, slots);
    }
  }

  private static void followCycles(List<?> list, int from, int middle, int to) {
    if (list instanceof ArrayList<?> array) {
      ArrayListCycles.rotate(array, from, middle, to);
    } else if (list instanceof LinkedList<?> links) {
      LinkedListCycles.rotate(links, from, middle, to);
    } else {
      ListCycles.rotate(list, from, middle, to);
    }
  }

  @SuppressWarnings("unchecked") // The array is only read, element by element.
  private <T> void rotateThroughACopy(List<T> list, int from, int middle, int to) {
    T[] copy = (T[]) (to - from == list.size() ? list : list.subList(from, to)).toArray();
    rotator.rotateLeft(copy, middle - from);
    ListIterator<T> cursor = list.listIterator(from);
    for (T element : copy) {
      cursor.next();
      cursor.set(element);
    }
  }
}
