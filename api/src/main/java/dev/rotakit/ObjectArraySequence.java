package dev.rotakit;

import dev.rotakit.internal.ArrayType;
import dev.rotakit.internal.LongCopies;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * A {@code T[]}. Its scratch is new for each call: a pooled array would have to be cleared, which
 * costs as much, and would keep the component class alive. Scratch has the array's own type, so
 * that copying back needs no type check per element.
 */
final class ObjectArraySequence extends ChunkedSequence<@Nullable Object[]> {
  /** With compressed pointers, the default for heaps under 32 GiB. */
  static final int REFERENCE_BYTES = ArrayType.REFERENCE_BYTES;

  /** Below this, the GC barriers of three array copies cost more than those of single stores. */
  private static final int BULK_SWAP_MIN = 16;

  private static final int SWAP_CHUNK = 1024;

  private final @Nullable Object[] array;
  private final @Nullable Object[] scratch;
  private @Nullable Object @Nullable [] chunk;

  private ObjectArraySequence(@Nullable Object[] array, @Nullable Object[] scratch) {
    this.array = array;
    this.scratch = scratch;
  }

  static void rotate(
      RotationAlgorithm algorithm,
      @Nullable RawArrayRotation raw,
      @Nullable Object[] array,
      int from,
      int middle,
      int to) {
    if (to - from < OWN_CALL_SITES_BYTES / REFERENCE_BYTES) {
      rotateShort(algorithm, raw, array, from, middle, to);
    } else {
      rotateLong(algorithm, raw, array, from, middle, to);
    }
  }

  private static void rotateShort(
      RotationAlgorithm algorithm,
      @Nullable RawArrayRotation raw,
      @Nullable Object[] array,
      int from,
      int middle,
      int to) {
    int size = algorithm.scratchSize(middle - from, to - middle, REFERENCE_BYTES);
    @Nullable Object[] scratch = newScratch(algorithm, array, size);
    if (raw == null || !raw.rotateArray(array, scratch, from, middle, to)) {
      algorithm.rotate(new ObjectArraySequence(array, scratch), from, middle, to);
    }
  }

  private static void rotateLong(
      RotationAlgorithm algorithm,
      @Nullable RawArrayRotation raw,
      @Nullable Object[] array,
      int from,
      int middle,
      int to) {
    int size = algorithm.scratchSize(middle - from, to - middle, REFERENCE_BYTES);
    @Nullable Object[] scratch = newScratch(algorithm, array, size);
    if (raw == null || !raw.rotateArray(array, scratch, from, middle, to)) {
      algorithm.rotate(new ObjectArraySequence(array, scratch), from, middle, to);
    }
  }

  private static @Nullable Object[] newScratch(
      RotationAlgorithm algorithm, @Nullable Object[] model, int slots) {
    try {
      return newArray(model, DeclaredScratch.checked(algorithm, slots));
    } catch (OutOfMemoryError e) {
      throw DeclaredScratch.noRoom(algorithm, slots, REFERENCE_BYTES, e);
    }
  }

  private static @Nullable Object[] newArray(@Nullable Object[] model, int length) {
    return (Object[]) Array.newInstance(model.getClass().getComponentType(), length);
  }

  @Override
  public long length() {
    return array.length;
  }

  @Override
  public int scratchSize() {
    return scratch.length;
  }

  @Override
  public boolean isShareable() {
    return true;
  }

  @Override
  public void move(long source, long target) {
    array[(int) target] = array[(int) source];
  }

  @Override
  public void swap(long i, long j) {
    Object held = array[(int) i];
    array[(int) i] = array[(int) j];
    array[(int) j] = held;
  }

  @Override
  public void stash(long source, int slot, int count) {
    transfer(array, (int) source, scratch, slot, count);
  }

  @Override
  public void unstash(int slot, long target, int count) {
    transfer(scratch, slot, array, (int) target, count);
  }

  @Override
  public void copy(long source, long target, long count) {
    if (LongCopies.needsPieces(source, target, count, REFERENCE_BYTES)) {
      LongCopies.inPieces(this, source, target, count);
    } else {
      transfer(array, (int) source, array, (int) target, (int) count);
    }
  }

  private static void transfer(
      @Nullable Object[] source, int from, @Nullable Object[] target, int to, int count) {
    if (count == 1) {
      target[to] = source[from];
    } else {
      System.arraycopy(source, from, target, to, count);
    }
  }

  @Override
  public void swapRanges(long first, long second, long count) {
    if (count < BULK_SWAP_MIN) {
      super.swapRanges(first, second, count);
      return;
    }
    int size = (int) Math.min(count, SWAP_CHUNK);
    if (chunk == null || chunk.length < size) {
      chunk = newArray(array, size); // A built-in's first swap is its longest.
    }
    swapInChunks(chunk, size, first, second, count);
  }

  @Override
  void swapThrough(@Nullable Object[] held, int first, int second, int count) {
    System.arraycopy(array, first, held, 0, count);
    System.arraycopy(array, second, array, first, count);
    System.arraycopy(held, 0, array, second, count);
  }
}
