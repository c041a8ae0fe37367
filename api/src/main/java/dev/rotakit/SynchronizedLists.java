package dev.rotakit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Holds the lock of a {@link Collections#synchronizedList} for a whole rotation.
 *
 * <p>That lock need not be the list's monitor: a sublist has the same class, and locks its parent.
 * Taking both could deadlock. So the work runs inside one of the list's own methods, {@code
 * toArray}, which asks for its array under the lock and before it reads anything.
 */
final class SynchronizedLists {
  private static final Class<?> RANDOM_ACCESS =
      Collections.synchronizedList(new ArrayList<>()).getClass();

  /** Leaves {@code toArray} before it copies the list. */
  private static final class Done extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Done() {
      super(null, null, false, false);
    }
  }

  private SynchronizedLists() {}

  /** For a list of any other class, this just runs the work. */
  static void locking(List<?> list, Runnable work) {
    if (list.getClass() == RANDOM_ACCESS || list.getClass() == RANDOM_ACCESS.getSuperclass()) {
      try {
        Object[] unused =
            list.toArray(
                size -> {
                  work.run();
                  throw new Done();
                });
      } catch (Done done) {
        return;
      }
    }
    work.run();
  }
}
