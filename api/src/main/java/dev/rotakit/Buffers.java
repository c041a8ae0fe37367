package dev.rotakit;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ReadOnlyBufferException;
import java.nio.ShortBuffer;

/** Sends a buffer to the sequence for its element type. */
final class Buffers {
  private Buffers() {}

  static int writableLength(Buffer buffer) {
    if (buffer.isReadOnly()) {
      throw new ReadOnlyBufferException();
    }
    return buffer.remaining();
  }

  static void rotate(RotationAlgorithm algorithm, Buffer buffer, int from, int middle, int to) {
    if (buffer instanceof ByteBuffer b) {
      ByteBufferSequence.rotate(algorithm, b, from, middle, to);
    } else if (buffer instanceof CharBuffer b) {
      CharBufferSequence.rotate(algorithm, b, from, middle, to);
    } else if (buffer instanceof ShortBuffer b) {
      ShortBufferSequence.rotate(algorithm, b, from, middle, to);
    } else if (buffer instanceof IntBuffer b) {
      IntBufferSequence.rotate(algorithm, b, from, middle, to);
    } else if (buffer instanceof LongBuffer b) {
      LongBufferSequence.rotate(algorithm, b, from, middle, to);
    } else if (buffer instanceof FloatBuffer b) {
      FloatBufferSequence.rotate(algorithm, b, from, middle, to);
    } else {
      DoubleBufferSequence.rotate(algorithm, (DoubleBuffer) buffer, from, middle, to);
    }
  }
}
