package dev.rotakit.internal;

import dev.rotakit.Sequence;

/**
 * A sequence whose elements are runs of bytes, and which {@code Rotator} lends scratch for each
 * call. So several threads can rotate ranges of one, as they can of an array.
 */
public interface BorrowsScratch extends Sequence {
  /** The length of the array through which long ranges are swapped. */
  int CHUNK_BYTES = 8 * 1024;

  /**
   * The same storage, for one call.
   *
   * @param elementBytes its own, or 1, since rotating the bytes rotates the elements
   * @param scratch with room for this many slots
   */
  Sequence with(int elementBytes, int slots, byte[] scratch, byte[] chunk);
}
