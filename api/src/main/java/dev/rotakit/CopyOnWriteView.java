package dev.rotakit;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * How a list shows a {@link CopyOnWriteArrayList}, through wrappers and views that are all the
 * JDK's. None of them gives its base away, but each hands {@code contains} on to it. So the stack
 * on which the base calls {@code equals} lists them all, and nothing is written to find that out.
 */
enum CopyOnWriteView {
  NONE,
  IN_ORDER,
  REVERSED;

  private static final Class<?> BY_ITERATOR = Spliterators.spliterator(List.of(), 0).getClass();

  static CopyOnWriteView of(List<?> list) {
    try {
      if (!isTheJdks(list.getClass()) || !mayBeOne(list.spliterator())) {
        return NONE;
      }
      Probe probe = new Probe();
      return list.contains(probe) ? of(probe.callers) : NONE;
    } catch (RuntimeException e) {
      return NONE; // The base is of another class, which need not support either call.
    }
  }

  private static CopyOnWriteView of(StackFrame[] callers) {
    int reversals = 0;
    for (StackFrame caller : callers) {
      if (!isTheJdks(caller.getDeclaringClass())) {
        return NONE;
      }
      if (caller.getClassName().contains("Reverse") && caller.getMethodName().equals("contains")) {
        reversals++;
      }
    }
    if (callers.length == 0 || callers[0].getDeclaringClass() != CopyOnWriteArrayList.class) {
      return NONE;
    }
    return reversals % 2 == 0 ? IN_ORDER : REVERSED;
  }

  /** Spares the usual lists the microseconds of a stack walk. A reversed view goes by iterator. */
  private static boolean mayBeOne(Spliterator<?> elements) {
    return elements.hasCharacteristics(Spliterator.IMMUTABLE) || elements.getClass() == BY_ITERATOR;
  }

  @SuppressWarnings("ReferenceEquality") // Loaders have no other equality.
  private static boolean isTheJdks(Class<?> type) {
    return type.getClassLoader() == List.class.getClassLoader();
  }

  /** Equals the first element that it meets, and notes who asked, innermost first. */
  private static final class Probe {
    StackFrame[] callers = {};

    @Override
    public boolean equals(@Nullable Object element) {
      callers =
          StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
              .walk(
                  frames ->
                      frames
                          .skip(1)
                          .takeWhile(frame -> frame.getDeclaringClass() != CopyOnWriteView.class)
                          .toArray(StackFrame[]::new));
      return true;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }
}
