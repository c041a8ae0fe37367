package dev.rotakit;

import java.util.KType;

/**
 * Follows the cycles of a rotation through a {@link KType}. Stamped out of a template by the build,
 * since the JIT stops inlining {@code set} in a loop that has seen three kinds of list.
 */
final class KTypeCycles {
  private KTypeCycles() {}

  /** One call for each element, since {@code set} hands over the next one to place. */
  @SuppressWarnings("NonApiType") // The class is the point.
  static <T> void rotate(KType<T> list, int from, int middle, int to) {
    int left = middle - from;
    int length = to - from;
    for (int start = from, placed = 0; placed < length; start++) {
      T held = list.get(start);
      int at = start;
      do {
        at -= left;
        if (at < from) {
          at += length;
        }
        held = list.set(at, held);
        placed++;
      } while (at != start);
    }
  }
}
