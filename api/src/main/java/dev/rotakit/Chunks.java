package dev.rotakit;

/** Swaps ranges with bulk copies, which the JVM vectorises where it would not a loop of swaps. */
final class Chunks {
  /** Three chunks of this size stay in the first-level cache. */
  static final int BYTES = 8 * 1024;

  private Chunks() {}

  /** Needs a second view of the storage with scratch of its own: the algorithm's may be in use. */
  static void swap(Sequence view, long first, long second, long count) {
    int chunk = view.scratchSize();
    for (long done = 0; done < count; done += chunk) {
      int size = (int) Math.min(chunk, count - done);
      view.stash(first + done, 0, size);
      view.copy(second + done, first + done, size);
      view.unstash(0, second + done, size);
    }
  }
}
