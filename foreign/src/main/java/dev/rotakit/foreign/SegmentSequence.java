package dev.rotakit.foreign;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.rotakit.Sequence;
import dev.rotakit.internal.LongCopies;
import dev.rotakit.internal.MadeOfBytes;
import java.lang.foreign.MemorySegment;

/** Fixed-width elements that fill a segment. All its memory is taken before anything moves. */
final class SegmentSequence implements Sequence, MadeOfBytes {
  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  /** What {@code parallel} asks for with a thread on each processor. */
  private static final long SCRATCH_BYTES = Math.max(512 * 1024, 32 * 1024L * PROCESSORS);

  private static final int SMALLEST_SCRATCH_BYTES = 16 * 1024;

  /** Up to this width each thread can still have its two slots. */
  private static final int WIDEST_SHARED = 128 * 1024;

  /** Three chunks of this size stay in the first-level cache. */
  private static final int CHUNK_BYTES = 8 * 1024;

  /** Never started. What it may reach, any thread may. */
  private static final Thread ANY_THREAD =
      Thread.ofVirtual().inheritInheritableThreadLocals(false).unstarted(() -> {});

  private final MemorySegment segment;
  private final int width;
  private final int slots;
  private final MemorySegment scratch;

  /** For long swaps, during which the algorithm's scratch may be in use. */
  private final MemorySegment chunk;

  SegmentSequence(MemorySegment segment, int width) {
    this.segment = segment;
    this.width = width;
    long wanted = Math.max(SCRATCH_BYTES / width, width <= WIDEST_SHARED ? 2L * PROCESSORS : 1);
    // A short segment needs no more than its length, but a plugin may insist on a buffer.
    long enough = Math.max(segment.byteSize(), SMALLEST_SCRATCH_BYTES) / width;
    this.slots = (int) Math.min(wanted, enough);
    this.scratch = onTheHeap((long) slots * width);
    this.chunk = onTheHeap(Math.min(CHUNK_BYTES, segment.byteSize()));
  }

  private SegmentSequence(SegmentSequence elements) {
    this.segment = elements.segment;
    this.width = 1;
    this.slots = Math.toIntExact((long) elements.slots * elements.width);
    this.scratch = elements.scratch;
    this.chunk = elements.chunk;
  }

  @Override
  public Sequence asBytes() {
    return new SegmentSequence(this);
  }

  private static MemorySegment onTheHeap(long bytes) {
    return MemorySegment.ofArray(new long[(int) Math.ceilDiv(bytes, Long.BYTES)]);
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
    return segment.isAccessibleBy(ANY_THREAD);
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
    MemorySegment.copy(segment, source * width, scratch, (long) slot * width, (long) count * width);
  }

  @Override
  public void unstash(int slot, long target, int count) {
    MemorySegment.copy(scratch, (long) slot * width, segment, target * width, (long) count * width);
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
    for (long done = 0; done < count * width; done += chunk.byteSize()) {
      long bytes = Math.min(chunk.byteSize(), count * width - done);
      long a = first * width + done;
      long b = second * width + done;
      MemorySegment.copy(segment, a, chunk, 0, bytes);
      MemorySegment.copy(segment, b, segment, a, bytes);
      MemorySegment.copy(chunk, 0, segment, b, bytes);
    }
  }
}
