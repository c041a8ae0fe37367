package dev.rotakit;

/**
 * Swaps ranges with bulk copies, which the JVM vectorises where it would not a loop of swaps.
 *
 * <p>The algorithm's scratch may be in use, so a sequence needs a chunk of its own. It takes that
 * at its first long swap and keeps it for the call, so that memory cannot run out between two.
 */
interface Chunks<A> {
  /** Three chunks of this size stay in the first-level cache. */
  int BYTES = 8 * 1024;

  /** Exchanges two ranges that fit the chunk. */
  void swapThrough(A chunk, int first, int second, int count);

  static <A> void swap(Chunks<A> storage, A chunk, int size, long first, long second, long count) {
    for (long done = 0; done < count; done += size) {
      storage.swapThrough(
          chunk, (int) (first + done), (int) (second + done), (int) Math.min(size, count - done));
    }
  }
}
