package dev.rotakit;

import dev.rotakit.internal.LongCopies;
import java.nio.KTypeBuffer;

/**
 * A {@link KTypeBuffer}, reached by absolute index so that position, limit and mark stay as they
 * are. Stamped out of a template by the build.
 */
final class KTypeBufferSequence extends PooledSequence<ktype[]> {
  private final KTypeBuffer buffer;
  private final ktype[] scratch;

  private KTypeBufferSequence(KTypeBuffer buffer, Lease<ktype[]> lease) {
    super(lease);
    this.buffer = buffer;
    this.scratch = lease.array();
  }

  static void rotate(
      RotationAlgorithm algorithm, KTypeBuffer buffer, int from, int middle, int to) {
    int size = algorithm.scratchSize(middle - from, to - middle, KTYPE_BYTES);
    var lease = KTypeArraySequence.POOL.leaseFor(algorithm, size);
    try {
      algorithm.rotate(new KTypeBufferSequence(buffer, lease), from, middle, to);
      lease.close();
    } catch (Throwable e) {
      lease.taken = 0;
      throw e;
    }
  }

  @Override
  public long length() {
    return buffer.limit();
  }

  @Override
  public int elementBytes() {
    return KTYPE_BYTES;
  }

  @Override
  public boolean isShareable() {
    return isWithinReach(buffer);
  }

  /** The view of a confined memory segment looks like any other, until another thread reads it. */
  static boolean isWithinReach(KTypeBuffer buffer) {
    try {
      buffer.get(0);
      return true;
    } catch (RuntimeException e) {
      return false;
    }
  }

  @Override
  @SuppressWarnings(
      "RedundantOverride") // Here the JIT knows the class, and inlines the three steps.
  public void rotateBuffered(long from, long middle, long to) {
    super.rotateBuffered(from, middle, to);
  }

  @Override
  public void move(long source, long target) {
    buffer.put((int) target, buffer.get((int) source));
  }

  @Override
  public void swap(long i, long j) {
    ktype held = buffer.get((int) i);
    buffer.put((int) i, buffer.get((int) j)).put((int) j, held);
  }

  @Override
  public void stash(long source, int slot, int count) {
    buffer.get((int) source, scratch, slot, count);
  }

  @Override
  public void unstash(int slot, long target, int count) {
    buffer.put((int) target, scratch, slot, count);
  }

  @Override
  public void copy(long source, long target, long count) {
    if (LongCopies.needsPieces(source, target, count, KTYPE_BYTES)) {
      LongCopies.inPieces(this, source, target, count);
    } else {
      buffer.put((int) target, buffer, (int) source, (int) count);
    }
  }

  @Override
  public void swapRanges(long first, long second, long count) {
    swapInChunks(KTypeArraySequence.POOL, first, second, count);
  }

  @Override
  void swapThrough(ktype[] chunk, int first, int second, int count) {
    buffer
        .get(first, chunk, 0, count)
        .put(first, buffer, second, count)
        .put(second, chunk, 0, count);
  }
}
