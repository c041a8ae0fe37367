package dev.rotakit.foreign;

import dev.rotakit.Sequence;
import dev.rotakit.internal.BorrowsScratch;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Segments#of} returns. A {@code Rotator} never calls its operations, and makes a
 * {@link SegmentSequence} for each rotation instead.
 */
final class SharedSegment implements BorrowsScratch {
  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  /** What {@code parallel} asks for with a thread on each processor. */
  private static final long SCRATCH_BYTES = Math.max(512 * 1024, 32 * 1024L * PROCESSORS);

  private static final int SMALLEST_SCRATCH_BYTES = 16 * 1024;

  /** Up to this width each thread can still have its two slots. */
  private static final int WIDEST_SHARED = 128 * 1024;

  private final MemorySegment segment;
  private final int width;
  private volatile @Nullable Sequence own;

  SharedSegment(MemorySegment segment, int width) {
    this.segment = segment;
    this.width = width;
  }

  @Override
  public Sequence with(int elementBytes, int slots, byte[] scratch, byte[] chunk) {
    return new SegmentSequence(segment, elementBytes, slots, scratch, chunk);
  }

  /** For whoever calls the operations directly. Its memory is taken before anything moves. */
  private Sequence own() {
    Sequence made = own;
    return made != null ? made : makeOwn();
  }

  private synchronized Sequence makeOwn() {
    Sequence made = own;
    if (made == null) {
      made = with(width, scratchSize(), new byte[scratchSize() * width], new byte[CHUNK_BYTES]);
      own = made;
    }
    return made;
  }

  @Override
  public long length() {
    return segment.byteSize() / width;
  }

  @Override
  public int scratchSize() {
    long wanted = Math.max(SCRATCH_BYTES / width, width <= WIDEST_SHARED ? 2L * PROCESSORS : 1);
    // A short segment needs no more than its length, but a plugin may insist on a buffer.
    long enough = Math.max(segment.byteSize(), SMALLEST_SCRATCH_BYTES) / width;
    return (int) Math.min(wanted, enough);
  }

  @Override
  public int elementBytes() {
    return width;
  }

  @Override
  public boolean isShareable() {
    return SegmentSequence.isOpenToAnyThread(segment);
  }

  @Override
  public void move(long source, long target) {
    own().move(source, target);
  }

  @Override
  public void swap(long i, long j) {
    own().swap(i, j);
  }

  @Override
  public void stash(long source, int slot, int count) {
    own().stash(source, slot, count);
  }

  @Override
  public void unstash(int slot, long target, int count) {
    own().unstash(slot, target, count);
  }

  @Override
  public void copy(long source, long target, long count) {
    own().copy(source, target, count);
  }

  @Override
  public void swapRanges(long first, long second, long count) {
    own().swapRanges(first, second, count);
  }
}
