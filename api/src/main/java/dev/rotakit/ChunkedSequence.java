package dev.rotakit;

import dev.rotakit.internal.BorrowsScratch;

/**
 * Swaps ranges with bulk copies, which the JVM vectorises where it would not a loop of swaps.
 *
 * <p>The algorithm's scratch may be in use, so a sequence needs a chunk of its own. It takes that
 * at its first long swap and keeps it for the call, so that memory cannot run out between two.
 *
 * <p>Subclasses implement no further interface: each would slow every call that is not inlined.
 */
abstract class ChunkedSequence<A> implements Sequence {
  /** Three chunks of this size stay in the first-level cache. */
  static final int CHUNK_BYTES = BorrowsScratch.CHUNK_BYTES;

  /**
   * Shorter arrays reach their algorithm through call sites of their own, which is why each array
   * sequence makes the same calls twice. The JIT inlines at most two classes at a site, and a
   * profile may name more. Tuning's default classes meet at this size, with two below it.
   */
  static final int OWN_CALL_SITES_BYTES = 24 * 1024;

  /** Exchanges two ranges that fit the chunk. */
  abstract void swapThrough(A chunk, int first, int second, int count);

  final void swapInChunks(A chunk, int size, long first, long second, long count) {
    for (long done = 0; done < count; done += size) {
      swapThrough(
          chunk, (int) (first + done), (int) (second + done), (int) Math.min(size, count - done));
    }
  }
}
