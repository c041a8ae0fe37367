package dev.rotakit;

/**
 * A sequence of primitives, whose scratch and chunk are borrowed from a pool. The lease keeps track
 * of both, since one more field here costs a short rotation a tenth of its time.
 */
abstract class PooledSequence<A> extends ChunkedSequence<A> {
  final Lease<A> lease;

  PooledSequence(Lease<A> lease) {
    this.lease = lease;
  }

  @Override
  public int scratchSize() {
    return lease.size;
  }

  final void swapInChunks(ScratchPool<A> pool, long first, long second, long count) {
    swapInChunks(lease.chunk(pool), CHUNK_BYTES / elementBytes(), first, second, count);
  }
}
