package dev.rotakit.internal;

import dev.rotakit.Sequence;

/**
 * Cuts a long copy to the left into pieces. From about 2.5 MB, JDK 25 on AVX-512 writes such a copy
 * past the cache (JDK-8310159), which takes twice as long when the target has only just been read.
 */
public final class LongCopies {
  private static final int PIECE_BYTES = 1024 * 1024;

  private LongCopies() {}

  /** Whether {@link Sequence#copy} should leave this copy to {@link #inPieces}. */
  public static boolean needsPieces(long source, long target, long count, int elementBytes) {
    return count * elementBytes > PIECE_BYTES && target < source && count > 1;
  }

  /** Calls {@link Sequence#copy} for each piece, first to last. */
  public static void inPieces(Sequence s, long source, long target, long count) {
    int piece = Math.max(1, PIECE_BYTES / s.elementBytes());
    for (long done = 0; done < count; done += piece) {
      s.copy(source + done, target + done, Math.min(piece, count - done));
    }
  }
}
