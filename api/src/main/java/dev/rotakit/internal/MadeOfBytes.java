package dev.rotakit.internal;

import dev.rotakit.Sequence;

/** A sequence whose elements are runs of bytes, so that rotating the bytes rotates the elements. */
public interface MadeOfBytes {
  /** The same storage and the same scratch, with elements of one byte. */
  Sequence asBytes();
}
