package dev.rotakit;

import dev.rotakit.internal.LongCopies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Fixed-width records that fill a {@link ByteBuffer} from index 0 to its limit. */
final class RecordSequence extends PooledSequence<byte[]> {
  private static final VarHandle SCRATCH_WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

  /** Up to this many bytes, word by word is faster than setting up a bulk copy. */
  private static final int WORDWISE_MAX = 32;

  private final ByteBuffer bytes;
  private final int width;
  private final byte[] scratch;

  private RecordSequence(ByteBuffer bytes, int width, Lease<byte[]> lease) {
    super(lease);
    this.bytes = bytes;
    this.width = width;
    this.scratch = lease.array();
  }

  /** The number of records between position and limit. */
  static int count(ByteBuffer buffer, int width) {
    int remaining = Buffers.writableLength(buffer);
    if (width < 1 || remaining % width != 0) {
      throw new IllegalArgumentException(
          remaining + " bytes are not a whole number of " + width + "-byte records");
    }
    return remaining / width;
  }

  static void rotate(
      RotationAlgorithm algorithm, ByteBuffer buffer, int width, int from, int middle, int to) {
    int size = DeclaredScratch.slots(algorithm, middle - from, to - middle, width);
    ByteBuffer bytes = buffer.slice().order(ByteOrder.nativeOrder());
    var lease = LentScratch.lease(algorithm, size, width);
    try {
      algorithm.rotate(new RecordSequence(bytes, width, lease), from, middle, to);
      lease.close();
    } catch (Throwable e) {
      lease.taken = 0;
      throw e;
    }
  }

  @Override
  public long length() {
    return bytes.limit() / width;
  }

  @Override
  public int scratchSize() {
    return lease.size / width;
  }

  @Override
  public int elementBytes() {
    return width;
  }

  @Override
  public boolean isShareable() {
    return ByteBufferSequence.isWithinReach(bytes);
  }

  @Override
  @SuppressWarnings(
      "RedundantOverride") // Here the JIT knows the class, and inlines the three steps.
  public void rotateBuffered(long from, long middle, long to) {
    super.rotateBuffered(from, middle, to);
  }

  @Override
  public void move(long source, long target) {
    copy(source, target, 1);
  }

  @Override
  public void swap(long i, long j) {
    int a = offset(i);
    int b = offset(j);
    int done = 0;
    for (; done <= width - Long.BYTES; done += Long.BYTES) {
      long held = bytes.getLong(a + done);
      bytes.putLong(a + done, bytes.getLong(b + done)).putLong(b + done, held);
    }
    for (; done < width; done++) {
      byte held = bytes.get(a + done);
      bytes.put(a + done, bytes.get(b + done)).put(b + done, held);
    }
  }

  @Override
  public void stash(long source, int slot, int count) {
    if (wordwise(count)) {
      for (int i = 0; i < width; i += Long.BYTES) {
        SCRATCH_WORDS.set(scratch, offset(slot) + i, bytes.getLong(offset(source) + i));
      }
    } else {
      bytes.get(offset(source), scratch, offset(slot), offset(count));
    }
  }

  @Override
  public void unstash(int slot, long target, int count) {
    if (wordwise(count)) {
      for (int i = 0; i < width; i += Long.BYTES) {
        bytes.putLong(offset(target) + i, (long) SCRATCH_WORDS.get(scratch, offset(slot) + i));
      }
    } else {
      bytes.put(offset(target), scratch, offset(slot), offset(count));
    }
  }

  @Override
  public void copy(long source, long target, long count) {
    if (wordwise(count)) {
      for (int i = 0; i < width; i += Long.BYTES) {
        bytes.putLong(offset(target) + i, bytes.getLong(offset(source) + i));
      }
    } else if (LongCopies.needsPieces(source, target, count, width)) {
      LongCopies.inPieces(this, source, target, count);
    } else {
      bytes.put(offset(target), bytes, offset(source), offset(count));
    }
  }

  @Override
  public void swapRanges(long first, long second, long count) {
    if (count * width <= 2 * WORDWISE_MAX || width > CHUNK_BYTES) {
      super.swapRanges(first, second, count);
      return;
    }
    swapInChunks(ByteArraySequence.POOL, first, second, count);
  }

  @Override
  void swapThrough(byte[] chunk, int first, int second, int count) {
    bytes
        .get(offset(first), chunk, 0, offset(count))
        .put(offset(first), bytes, offset(second), offset(count))
        .put(offset(second), chunk, 0, offset(count));
  }

  private boolean wordwise(long count) {
    return count == 1 && width <= WORDWISE_MAX && width % Long.BYTES == 0;
  }

  private int offset(long records) {
    return (int) records * width;
  }
}
