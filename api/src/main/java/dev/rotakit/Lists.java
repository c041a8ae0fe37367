package dev.rotakit;

import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the way to rotate a list in linear time, without changing its structure. */
final class Lists {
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
    if (list.getClass() != ArrayList.class && !iteratorCanSet(list)) {
      replaceAtOnce(rotator, list, middle);
    } else if (list instanceof RandomAccess) {
      ListSequence.rotate(algorithm, list, middle);
    } else {
      ListIterator<T> cursor = list.listIterator();
      for (T element : rotatedCopy(rotator, list, middle)) {
        cursor.next();
        cursor.set(element);
      }
    }
  }

  /** Tells a copy-on-write list, where each {@code set} copies everything, through any wrapper. */
  private static <T> boolean iteratorCanSet(List<T> list) {
    ListIterator<T> cursor = list.listIterator();
    try {
      cursor.set(cursor.next());
      return true;
    } catch (UnsupportedOperationException e) {
      return false;
    }
  }

  /** Copies from inside {@code replaceAll}, under the list's lock, so that no update is lost. */
  private static <T> void replaceAtOnce(Rotator rotator, List<T> list, int middle) {
    list.replaceAll(
        new UnaryOperator<T>() {
          private T @Nullable [] rotated;
          private int next;

          @Override
          public T apply(T old) {
            if (rotated == null) {
              rotated = rotatedCopy(rotator, list, middle);
            }
            return rotated[next++];
          }
        });
  }

  @SuppressWarnings("unchecked") // The array is only read, element by element.
  private static <T> T[] rotatedCopy(Rotator rotator, List<T> list, int middle) {
    T[] copy = (T[]) list.toArray();
    rotator.rotateLeft(copy, middle);
    return copy;
  }
}
