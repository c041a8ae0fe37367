package dev.rotakit;

import org.jspecify.annotations.Nullable;

/** A sequence of primitives, which borrows its chunk from a pool. */
abstract class PooledSequence<A> extends ChunkedSequence<A> {
  private @Nullable Lease<A> chunk;

  final void swapInChunks(ScratchPool<A> pool, long first, long second, long count) {
    if (chunk == null) {
      chunk = pool.leaseChunk();
    }
    swapInChunks(chunk.array(), CHUNK_BYTES / elementBytes(), first, second, count);
  }

  /** Must follow the rotation, however that ends. */
  final void returnChunk() {
    if (chunk != null) {
      chunk.close();
    }
  }
}
