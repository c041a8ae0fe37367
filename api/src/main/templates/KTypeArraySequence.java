package dev.rotakit;

import dev.rotakit.internal.LongCopies;
import dev.rotakit.internal.VectorUse;
import org.jspecify.annotations.Nullable;

/**
 * A {@code ktype[]}. Stamped out of a template by the build, so that each primitive type has loops
 * and call-site profiles of its own.
 */
final class KTypeArraySequence extends PooledSequence<ktype[]> {
  static final ScratchPool<ktype[]> POOL = KTypeShortRanges.POOL;

  /** Below this, a loop is done before three array copies have started. */
  private static final int BULK_SWAP_MIN = 32;

  /** A shorter reversal fills too few vectors to gain. */
  private static final int SHORTEST_WITH_VECTORS = Math.max(32, 64 / KTYPE_BYTES);

  private final ktype[] array;
  private final ktype[] scratch;

  private KTypeArraySequence(ktype[] array, Lease<ktype[]> lease) {
    super(lease);
    this.array = array;
    this.scratch = lease.array();
  }

  static void rotate(
      RotationAlgorithm algorithm,
      @Nullable RawArrayRotation raw,
      ktype[] array,
      int from,
      int middle,
      int to) {
    if (to - from < OWN_CALL_SITES_BYTES / KTYPE_BYTES) {
      rotateShort(algorithm, raw, array, from, middle, to);
    } else {
      rotateLong(algorithm, raw, array, from, middle, to);
    }
  }

  private static void rotateShort(
      RotationAlgorithm algorithm,
      @Nullable RawArrayRotation raw,
      ktype[] array,
      int from,
      int middle,
      int to) {
    int size = algorithm.scratchSize(middle - from, to - middle, KTYPE_BYTES);
    var lease = POOL.leaseFor(algorithm, size);
    try {
      if (raw == null || !raw.rotateArray(array, lease.array(), from, middle, to)) {
        algorithm.rotate(new KTypeArraySequence(array, lease), from, middle, to);
      }
      lease.close();
    } catch (Throwable e) {
      lease.taken = 0;
      throw e;
    }
  }

  private static void rotateLong(
      RotationAlgorithm algorithm,
      @Nullable RawArrayRotation raw,
      ktype[] array,
      int from,
      int middle,
      int to) {
    int size = algorithm.scratchSize(middle - from, to - middle, KTYPE_BYTES);
    var lease = POOL.leaseFor(algorithm, size);
    try {
      if (raw == null || !raw.rotateArray(array, lease.array(), from, middle, to)) {
        algorithm.rotate(new KTypeArraySequence(array, lease), from, middle, to);
      }
      lease.close();
    } catch (Throwable e) {
      lease.taken = 0;
      throw e;
    }
  }

  @Override
  public long length() {
    return array.length;
  }

  @Override
  public int elementBytes() {
    return KTYPE_BYTES;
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
    swap(array, (int) i, (int) j);
  }

  private static void swap(ktype[] array, int i, int j) {
    ktype held = array[i];
    array[i] = array[j];
    array[j] = held;
  }

  @Override
  public void stash(long source, int slot, int count) {
    if (count == 1) {
      scratch[slot] = array[(int) source];
    } else {
      System.arraycopy(array, (int) source, scratch, slot, count);
    }
  }

  @Override
  public void unstash(int slot, long target, int count) {
    if (count == 1) {
      array[(int) target] = scratch[slot];
    } else {
      System.arraycopy(scratch, slot, array, (int) target, count);
    }
  }

  @Override
  public void copy(long source, long target, long count) {
    if (LongCopies.needsPieces(source, target, count, KTYPE_BYTES)) {
      LongCopies.inPieces(this, source, target, count);
    } else {
      System.arraycopy(array, (int) source, array, (int) target, (int) count);
    }
  }

  @Override
  public void swapRanges(long first, long second, long count) {
    if (count < BULK_SWAP_MIN) {
      for (int i = 0; i < (int) count; i++) {
        swap(array, (int) first + i, (int) second + i);
      }
      return;
    }
    swapInChunks(POOL, first, second, count);
  }

  @Override
  void swapThrough(ktype[] chunk, int first, int second, int count) {
    System.arraycopy(array, first, chunk, 0, count);
    System.arraycopy(array, second, array, first, count);
    System.arraycopy(chunk, 0, array, second, count);
  }

  @Override
  public void reverse(long from, long to) {
    int placed =
        VectorUse.HAS_THE_MODULE
                && to - from >= SHORTEST_WITH_VECTORS
                && KTypeVectorWarmUp.REVERSALS.hasEnded((int) (to - from))
            ? KTypeVectorRanges.reverseEnds(array, (int) from, (int) to)
            : 0;
    int first = (int) from + placed;
    int last = (int) to - 1 - placed;
    // The JIT unrolls a counted loop, which helps wide elements and slows narrow ones severalfold.
    if (elementBytes() < Integer.BYTES) {
      for (int i = first, j = last; i < j; i++, j--) {
        swap(array, i, j);
      }
      return;
    }
    int pairs = (last + 1 - first) / 2;
    for (int i = 0; i < pairs; i++) {
      swap(array, first + i, last - i);
    }
  }
}
