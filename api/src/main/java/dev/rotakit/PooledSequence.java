package dev.rotakit;

import org.jspecify.annotations.Nullable;

/** A sequence of primitives, which borrows its chunk for long swaps until it is closed. */
abstract class PooledSequence<A> implements Sequence, Chunks<A>, AutoCloseable {
  private @Nullable Lease<A> chunk;

  final void swapInChunks(ScratchPool<A> pool, long first, long second, long count) {
    if (chunk == null) {
      chunk = pool.leaseChunk();
    }
    Chunks.swap(this, chunk.array(), Chunks.BYTES / elementBytes(), first, second, count);
  }

  @Override
  public final void close() {
    if (chunk != null) {
      chunk.close();
    }
  }
}
