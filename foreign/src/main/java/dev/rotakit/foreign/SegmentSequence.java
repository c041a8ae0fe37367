package dev.rotakit.foreign;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.rotakit.Sequence;
import dev.rotakit.internal.LongCopies;
import java.lang.foreign.MemorySegment;

/** Fixed-width elements that fill a segment, with the scratch of one rotation. */
final class SegmentSequence implements Sequence {
  /** Never started. What it may reach, any thread may. */
  private static final Thread ANY_THREAD =
      Thread.ofVirtual().inheritInheritableThreadLocals(false).unstarted(() -> {});

  private final MemorySegment segment;
  private final int width;
  private final int slots;
  private final byte[] scratch;

  /** For long swaps, during which the algorithm's scratch may be in use. */
  private final byte[] chunk;

  SegmentSequence(MemorySegment segment, int width, int slots, byte[] scratch, byte[] chunk) {
    this.segment = segment;
    this.width = width;
    this.slots = slots;
    this.scratch = scratch;
    this.chunk = chunk;
  }

  static boolean isOpenToAnyThread(MemorySegment segment) {
    return segment.isAccessibleBy(ANY_THREAD);
  }

  @Override
  public long length() {
    return segment.byteSize() / width;
  }

  @Override
  public int scratchSize() {
    return slots;
  }

  @Override
  public int elementBytes() {
    return width;
  }

  @Override
  public boolean isShareable() {
    return isOpenToAnyThread(segment);
  }

  @Override
  public void move(long source, long target) {
    copy(source, target, 1);
  }

  @Override
  public void copy(long source, long target, long count) {
    if (LongCopies.needsPieces(source, target, count, width)) {
      LongCopies.inPieces(this, source, target, count);
    } else {
      MemorySegment.copy(segment, source * width, segment, target * width, count * width);
    }
  }

  @Override
  public void stash(long source, int slot, int count) {
    MemorySegment.copy(segment, JAVA_BYTE, source * width, scratch, slot * width, count * width);
  }

  @Override
  public void unstash(int slot, long target, int count) {
    MemorySegment.copy(scratch, slot * width, segment, JAVA_BYTE, target * width, count * width);
  }

  /** Without the chunk, since several threads may swap at once. */
  @Override
  public void swap(long i, long j) {
    long a = i * width;
    long b = j * width;
    int done = 0;
    for (; done <= width - Long.BYTES; done += Long.BYTES) {
      long held = segment.get(JAVA_LONG_UNALIGNED, a + done);
      segment.set(JAVA_LONG_UNALIGNED, a + done, segment.get(JAVA_LONG_UNALIGNED, b + done));
      segment.set(JAVA_LONG_UNALIGNED, b + done, held);
    }
    for (; done < width; done++) {
      byte held = segment.get(JAVA_BYTE, a + done);
      segment.set(JAVA_BYTE, a + done, segment.get(JAVA_BYTE, b + done));
      segment.set(JAVA_BYTE, b + done, held);
    }
  }

  @Override
  public void swapRanges(long first, long second, long count) {
    for (long done = 0; done < count * width; done += chunk.length) {
      int bytes = (int) Math.min(chunk.length, count * width - done);
      long a = first * width + done;
      long b = second * width + done;
      MemorySegment.copy(segment, JAVA_BYTE, a, chunk, 0, bytes);
      MemorySegment.copy(segment, b, segment, a, bytes);
      MemorySegment.copy(chunk, 0, segment, JAVA_BYTE, b, bytes);
    }
  }
}
