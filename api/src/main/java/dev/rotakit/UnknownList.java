package dev.rotakit;

import java.util.AbstractList;
import java.util.List;

/**
 * A list of a class that we do not know, on its way through the cycles of {@code
 * Collections.rotate}. Those carry on what {@code set} returns, since what {@code get} returns may
 * be a view that the next write changes.
 *
 * <p>Some lists break their contract and return null from {@code set}. So until one has returned an
 * element, each is also read before it is overwritten.
 */
final class UnknownList<T> extends AbstractList<T> {
  private final List<T> list;
  private final int firstWritten;

  /** Read ahead of the cycles, since {@code get} may hand out one view that it moves each time. */
  private final T firstDisplaced;

  private boolean setReturnsElements;

  private UnknownList(List<T> list, int firstWritten) {
    this.list = list;
    this.firstWritten = firstWritten;
    this.firstDisplaced = list.get(firstWritten);
  }

  static void followCycles(List<?> list, int from, int middle, int to) {
    AbstractListCycles.rotate(new UnknownList<>(list, from + (to - middle)), from, middle, to);
  }

  @Override
  public T set(int index, T element) {
    if (setReturnsElements) {
      return list.set(index, element);
    }
    T read = index == firstWritten ? firstDisplaced : list.get(index);
    T returned = list.set(index, element);
    setReturnsElements = returned != null;
    return setReturnsElements ? returned : read;
  }

  @Override
  public T get(int index) {
    return list.get(index);
  }

  @Override
  public int size() {
    return list.size();
  }
}
