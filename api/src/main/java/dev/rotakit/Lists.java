package dev.rotakit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Stack;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Finds the way to rotate a list without changing its structure.
 *
 * <pre>
 * backed by an array of the JDK's    the algorithm, through get and set
 * LinkedList                         the algorithm on a copy, written back in one pass
 * CopyOnWriteArrayList               the algorithm on a copy, swapped in at once
 * any other class                    Collections.rotate
 * </pre>
 *
 * <p>Only exact classes count. A subclass or a wrapper may give {@code get} and {@code set} any
 * meaning, and the JDK's calls are the only ones that its author can be expected to have tried.
 *
 * @param shortRanges whether the algorithm leaves the method to us. We then follow cycles through a
 *     short list and slide a long {@code LinkedList}, which is faster.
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

  void rotateLeft(List<?> list, long distance) {
    if (isPlain(list)) {
      rotatePlainLeft(list, distance);
    } else if (isVector(list)) {
      synchronized (list) {
        rotatePlainLeft(list, distance);
      }
    } else if (list.getClass() == CopyOnWriteArrayList.class) {
      if (middle(list.size(), distance) > 0) {
        // It may have another size by the time that its copy is made.
        CopyOnWriteLists.rotate(
            list, copy -> rotator.rotateLeft(copy, middle(copy.length, distance)));
      }
    } else {
      SynchronizedLists.locking(
          list, () -> Collections.rotate(list, middle(list.size(), -distance)));
    }
  }

  void rotateAt(List<?> list, int from, int middle, int to) {
    if (!Ranges.checkParts(list.size(), from, middle, to)) {
      return;
    }
    if (isPlain(list)) {
      rotatePlain(list, from, middle, to);
    } else if (isVector(list)) {
      synchronized (list) {
        Ranges.checkParts(list.size(), from, middle, to); // It may have shrunk meanwhile.
        rotatePlain(list, from, middle, to);
      }
    } else if (list.getClass() == CopyOnWriteArrayList.class) {
      CopyOnWriteLists.rotate(list, copy -> rotator.rotateAt(copy, from, middle, to));
    } else {
      SynchronizedLists.locking(
          list, () -> Collections.rotate(list.subList(from, to), to - middle));
    }
  }

  private static int middle(int size, long distance) {
    return (int) Ranges.middleAfterLeft(size, 0, size, distance);
  }

  private static boolean isPlain(List<?> list) {
    Class<?> type = list.getClass();
    return type == ArrayList.class
        || type == ARRAY_VIEW
        || type == LinkedList.class
        || type == ARRAY_LIST_PART;
  }

  private static boolean isVector(List<?> list) {
    return list.getClass() == Vector.class || list.getClass() == Stack.class;
  }

  private void rotatePlainLeft(List<?> list, long distance) {
    int size = list.size();
    int middle = middle(size, distance);
    if (middle > 0) {
      rotatePlain(list, 0, middle, size);
    }
  }

  private void rotatePlain(List<?> list, int from, int middle, int to) {
    boolean linked = list.getClass() == LinkedList.class;
    if (shortRanges && (linked ? list.size() <= CYCLED_LINKS_MAX : to - from <= CYCLED_MAX)) {
      followCycles(list, from, middle, to);
    } else if (linked && shortRanges) {
      LinkedLists.slide(list, from, middle, to);
    } else if (linked) {
      LinkedLists.rotateThroughACopy(rotator, list, from, middle, to);
    } else {
      ListSequence.rotate(algorithm, list, from, middle, to);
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
}
