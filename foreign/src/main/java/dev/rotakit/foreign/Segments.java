package dev.rotakit.foreign;

import dev.rotakit.Sequence;
import java.lang.foreign.MemorySegment;

/**
 * Lets a {@link dev.rotakit.Rotator} work on heap, native and mapped memory of any length.
 *
 * <pre>{@code
 * Rotator.preferred().rotateLeft(Segments.of(segment, Long.BYTES), 3);
 * }</pre>
 *
 * <p>A crash in mid-rotation leaves a mapped file scrambled, and what was in scratch is lost.
 */
public final class Segments {
  private Segments() {}

  /**
   * The segment as a row of elements of this width. The sequence is cheap to make, and several
   * threads may have a {@code Rotator} rotate separate ranges of it at once.
   *
   * @throws IllegalArgumentException if the segment is read-only or no whole number of elements
   * @throws IllegalStateException if its arena is closed
   * @throws WrongThreadException if it is confined to another thread
   */
  public static Sequence of(MemorySegment segment, int elementBytes) {
    if (segment.isReadOnly()) {
      throw new IllegalArgumentException("the segment is read-only");
    }
    if (elementBytes < 1 || segment.byteSize() % elementBytes != 0) {
      throw new IllegalArgumentException(
          segment.byteSize()
              + " bytes are not a whole number of "
              + elementBytes
              + "-byte elements");
    }
    if (!segment.scope().isAlive()) {
      throw new IllegalStateException("the segment's arena is closed");
    }
    if (!segment.isAccessibleBy(Thread.currentThread())) {
      throw new WrongThreadException("the segment is confined to another thread");
    }
    return new SharedSegment(segment, elementBytes);
  }
}
