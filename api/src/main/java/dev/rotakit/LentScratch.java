package dev.rotakit;

import dev.rotakit.internal.BorrowsScratch;

/** Scratch from the pool of bytes, for elements of any width. */
final class LentScratch {
  private LentScratch() {}

  static Lease<byte[]> lease(RotationAlgorithm algorithm, int slots, int width) {
    try {
      return ByteArraySequence.POOL.lease(DeclaredScratch.bytes(algorithm, slots, width));
    } catch (OutOfMemoryError e) {
      throw DeclaredScratch.noRoom(algorithm, slots, width, e);
    }
  }

  /**
   * Lends what the algorithm declares, up to what the sequence says that it has.
   *
   * @param parts into which each element is split
   */
  static void rotate(
      RotationAlgorithm algorithm, BorrowsScratch s, int parts, long from, long middle, long to) {
    int width = s.elementBytes() / parts;
    int declared =
        DeclaredScratch.slots(algorithm, (middle - from) * parts, (to - middle) * parts, width);
    int slots = (int) Math.min(declared, (long) s.scratchSize() * parts);
    var lease = lease(algorithm, slots, width);
    try {
      Sequence lent = s.with(width, slots, lease.array(), lease.chunk(ByteArraySequence.POOL));
      algorithm.rotate(lent, from * parts, middle * parts, to * parts);
      lease.close();
    } catch (Throwable e) {
      lease.taken = 0;
      throw e;
    }
  }
}
