package dev.rotakit;

import dev.rotakit.internal.ArrayType;
import dev.rotakit.internal.BorrowsScratch;
import dev.rotakit.internal.DelegatesShortRanges;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rotates arrays, lists, buffers and sequences in place. Immutable and thread-safe.
 *
 * <pre>{@code
 * int[] a = {1, 2, 3, 4, 5};
 * Rotator.preferred().rotateLeft(a, 2); // 3, 4, 5, 1, 2
 * }</pre>
 *
 * <p>Any distance is valid; a negative one turns the other way. Ranges are half-open. {@code
 * rotateAt} brings {@code middle} to the front of the range and returns where the old first element
 * is now: {@code from + (to - middle)}.
 *
 * <p>If an algorithm or a sequence throws midway, the range holds its elements in no useful order,
 * and some may be lost or doubled. Nothing outside it has changed.
 *
 * <p>Null throws {@link NullPointerException}, and a range that is reversed or out of bounds {@link
 * IndexOutOfBoundsException}, before anything moves and whatever the distance.
 */
@SuppressWarnings("exports") // Callers do not need JSpecify's annotations.
public final class Rotator {
  /** Blocks of wider elements would need more scratch than auto and parallel promise. */
  private static final int WIDEST_ELEMENT_BYTES = 1024;

  private final RotationAlgorithm algorithm;
  final RotationAlgorithm portable;
  final @Nullable RawArrayRotation raw;
  private final boolean shortRanges;

  private final Lists lists;
  private final @Nullable String profile;

  /**
   * The longest range of an array that this one rotates itself. A profile is a chain of rotators,
   * since any object between them would slow short arrays.
   */
  private final int longest;

  /** Who gets a range of more than {@link #longest} elements, by {@link ArrayType}. */
  private final Rotator[] longer;

  Rotator(RotationAlgorithm algorithm, @Nullable String profile, int longest, Rotator... longer) {
    this.algorithm = algorithm;
    this.profile = profile;
    this.longest = longest;
    this.longer = longer;
    this.raw = algorithm instanceof RawArrayRotation direct ? direct : null;
    this.shortRanges = algorithm instanceof DelegatesShortRanges;
    // Those move blocks, and to find that they cannot be copied would double their first call.
    this.portable = shortRanges ? algorithm : PerTypeCopies.wrap(algorithm);
    // Some lists are rotated as an array, and must not follow a profile there.
    this.lists =
        longest == Integer.MAX_VALUE ? new Lists(this, portable, shortRanges) : of(algorithm).lists;
  }

  /**
   * The algorithm that the system property {@code rotakit.algorithm} names. Without that, arrays
   * follow the profile that {@code rotakit tune} wrote: the file that the system property {@code
   * rotakit.profile} names, or else the resource {@code META-INF/rotakit/profile.properties}. All
   * else gets the algorithm of highest priority, which is {@code auto}.
   *
   * <p>Each application gets its own answer, as {@link RotationAlgorithms} describes, which is
   * looked up again only when {@code rotakit.algorithm} changes.
   *
   * @throws IllegalArgumentException if that names no algorithm, or the profile is missing or
   *     malformed
   * @throws IllegalStateException if a provider calls this while it is being loaded
   */
  public static Rotator preferred() {
    String property = System.getProperty(RotationAlgorithms.PROPERTY, "");
    Rotator known = Scopes.ofContext().knownPreference(property);
    return known != null ? known : RotationAlgorithms.scopeWith(property).preferred(property);
  }

  /** The algorithm that {@link RotationAlgorithms#named(String)} finds. */
  public static Rotator named(String spec) {
    return of(RotationAlgorithms.named(spec));
  }

  /** The given algorithm, which need not be registered. */
  public static Rotator of(RotationAlgorithm algorithm) {
    return new Rotator(Objects.requireNonNull(algorithm, "algorithm"), null, Integer.MAX_VALUE);
  }

  /** The algorithm in use, wherever a profile does not choose another. */
  public RotationAlgorithm algorithm() {
    return algorithm;
  }

  /**
   * The algorithm for a range of this length in an array of this type, as in {@code
   * algorithmFor(int[].class, 1000)}.
   *
   * @throws IllegalArgumentException if the type is not an array's, or the length is negative
   */
  public RotationAlgorithm algorithmFor(Class<?> arrayType, int length) {
    if (length < 0) {
      throw new IllegalArgumentException("the length is negative: " + length);
    }
    return chosen(ArrayType.of(arrayType), length).algorithm;
  }

  /** Rotates the array left. */
  public void rotateLeft(boolean[] array, int distance) {
    rotateLeft(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} left. */
  public void rotateLeft(boolean[] array, int from, int to, int distance) {
    rotateAt(array, from, left(array.length, from, to, distance), to);
  }

  /** Rotates the array left. */
  public void rotateLeft(byte[] array, int distance) {
    rotateLeft(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} left. */
  public void rotateLeft(byte[] array, int from, int to, int distance) {
    rotateAt(array, from, left(array.length, from, to, distance), to);
  }

  /** Rotates the array left. */
  public void rotateLeft(char[] array, int distance) {
    rotateLeft(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} left. */
  public void rotateLeft(char[] array, int from, int to, int distance) {
    rotateAt(array, from, left(array.length, from, to, distance), to);
  }

  /** Rotates the array left. */
  public void rotateLeft(short[] array, int distance) {
    rotateLeft(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} left. */
  public void rotateLeft(short[] array, int from, int to, int distance) {
    rotateAt(array, from, left(array.length, from, to, distance), to);
  }

  /** Rotates the array left. */
  public void rotateLeft(int[] array, int distance) {
    rotateLeft(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} left. */
  public void rotateLeft(int[] array, int from, int to, int distance) {
    rotateAt(array, from, left(array.length, from, to, distance), to);
  }

  /** Rotates the array left. */
  public void rotateLeft(long[] array, int distance) {
    rotateLeft(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} left. */
  public void rotateLeft(long[] array, int from, int to, int distance) {
    rotateAt(array, from, left(array.length, from, to, distance), to);
  }

  /** Rotates the array left. */
  public void rotateLeft(float[] array, int distance) {
    rotateLeft(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} left. */
  public void rotateLeft(float[] array, int from, int to, int distance) {
    rotateAt(array, from, left(array.length, from, to, distance), to);
  }

  /** Rotates the array left. */
  public void rotateLeft(double[] array, int distance) {
    rotateLeft(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} left. */
  public void rotateLeft(double[] array, int from, int to, int distance) {
    rotateAt(array, from, left(array.length, from, to, distance), to);
  }

  /** Rotates the array left. */
  public <T extends @Nullable Object> void rotateLeft(T[] array, int distance) {
    rotateLeft(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} left. */
  public <T extends @Nullable Object> void rotateLeft(T[] array, int from, int to, int distance) {
    rotateAt(array, from, left(array.length, from, to, distance), to);
  }

  /**
   * Rotates the list left.
   *
   * @throws UnsupportedOperationException if elements have to move and the list is unmodifiable
   */
  public void rotateLeft(List<? extends @Nullable Object> list, int distance) {
    lists.rotateLeft(list, distance);
  }

  /**
   * Rotates {@code [from, to)} left.
   *
   * @throws UnsupportedOperationException if elements have to move and the list is unmodifiable
   */
  public void rotateLeft(List<? extends @Nullable Object> list, int from, int to, int distance) {
    rotateAt(list, from, left(list.size(), from, to, distance), to);
  }

  /**
   * Rotates the elements between position and limit left.
   *
   * @throws java.nio.ReadOnlyBufferException if the buffer is read-only
   */
  public void rotateLeft(Buffer buffer, int distance) {
    rotateBuffer(buffer, distance);
  }

  /** Rotates the sequence left. */
  public void rotateLeft(Sequence sequence, long distance) {
    rotateLeft(sequence, 0, sequence.length(), distance);
  }

  /** Rotates {@code [from, to)} left. */
  public void rotateLeft(Sequence sequence, long from, long to, long distance) {
    rotateAt(sequence, from, Ranges.middleAfterLeft(sequence.length(), from, to, distance), to);
  }

  /** Rotates the array right. */
  public void rotateRight(boolean[] array, int distance) {
    rotateRight(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} right. */
  public void rotateRight(boolean[] array, int from, int to, int distance) {
    rotateAt(array, from, right(array.length, from, to, distance), to);
  }

  /** Rotates the array right. */
  public void rotateRight(byte[] array, int distance) {
    rotateRight(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} right. */
  public void rotateRight(byte[] array, int from, int to, int distance) {
    rotateAt(array, from, right(array.length, from, to, distance), to);
  }

  /** Rotates the array right. */
  public void rotateRight(char[] array, int distance) {
    rotateRight(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} right. */
  public void rotateRight(char[] array, int from, int to, int distance) {
    rotateAt(array, from, right(array.length, from, to, distance), to);
  }

  /** Rotates the array right. */
  public void rotateRight(short[] array, int distance) {
    rotateRight(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} right. */
  public void rotateRight(short[] array, int from, int to, int distance) {
    rotateAt(array, from, right(array.length, from, to, distance), to);
  }

  /** Rotates the array right. */
  public void rotateRight(int[] array, int distance) {
    rotateRight(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} right. */
  public void rotateRight(int[] array, int from, int to, int distance) {
    rotateAt(array, from, right(array.length, from, to, distance), to);
  }

  /** Rotates the array right. */
  public void rotateRight(long[] array, int distance) {
    rotateRight(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} right. */
  public void rotateRight(long[] array, int from, int to, int distance) {
    rotateAt(array, from, right(array.length, from, to, distance), to);
  }

  /** Rotates the array right. */
  public void rotateRight(float[] array, int distance) {
    rotateRight(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} right. */
  public void rotateRight(float[] array, int from, int to, int distance) {
    rotateAt(array, from, right(array.length, from, to, distance), to);
  }

  /** Rotates the array right. */
  public void rotateRight(double[] array, int distance) {
    rotateRight(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} right. */
  public void rotateRight(double[] array, int from, int to, int distance) {
    rotateAt(array, from, right(array.length, from, to, distance), to);
  }

  /** Rotates the array right. */
  public <T extends @Nullable Object> void rotateRight(T[] array, int distance) {
    rotateRight(array, 0, array.length, distance);
  }

  /** Rotates {@code [from, to)} right. */
  public <T extends @Nullable Object> void rotateRight(T[] array, int from, int to, int distance) {
    rotateAt(array, from, right(array.length, from, to, distance), to);
  }

  /**
   * Rotates the list right, as {@link java.util.Collections#rotate} does.
   *
   * @throws UnsupportedOperationException if elements have to move and the list is unmodifiable
   */
  public void rotateRight(List<? extends @Nullable Object> list, int distance) {
    lists.rotateLeft(list, -(long) distance);
  }

  /**
   * Rotates {@code [from, to)} right.
   *
   * @throws UnsupportedOperationException if elements have to move and the list is unmodifiable
   */
  public void rotateRight(List<? extends @Nullable Object> list, int from, int to, int distance) {
    rotateAt(list, from, right(list.size(), from, to, distance), to);
  }

  /**
   * Rotates the elements between position and limit right.
   *
   * @throws java.nio.ReadOnlyBufferException if the buffer is read-only
   */
  public void rotateRight(Buffer buffer, int distance) {
    rotateBuffer(buffer, -(long) distance);
  }

  /** Rotates the sequence right. */
  public void rotateRight(Sequence sequence, long distance) {
    rotateRight(sequence, 0, sequence.length(), distance);
  }

  /** Rotates {@code [from, to)} right. */
  public void rotateRight(Sequence sequence, long from, long to, long distance) {
    rotateAt(sequence, from, Ranges.middleAfterRight(sequence.length(), from, to, distance), to);
  }

  /** Exchanges {@code [from, middle)} and {@code [middle, to)}. */
  public int rotateAt(boolean[] array, int from, int middle, int to) {
    int moved = from + (to - middle);
    if (Ranges.checkParts(array.length, from, middle, to)) {
      Rotator r = chosen(ArrayType.BOOLEAN, to - from);
      if (r.shortRanges) {
        BooleanTinyRanges.rotate(r, array, from, middle, to);
      } else {
        BooleanArraySequence.rotate(r.portable, r.raw, array, from, middle, to);
      }
    }
    return moved;
  }

  /** Exchanges {@code [from, middle)} and {@code [middle, to)}. */
  public int rotateAt(byte[] array, int from, int middle, int to) {
    int moved = from + (to - middle);
    if (Ranges.checkParts(array.length, from, middle, to)) {
      Rotator r = chosen(ArrayType.BYTE, to - from);
      if (r.shortRanges) {
        ByteTinyRanges.rotate(r, array, from, middle, to);
      } else {
        ByteArraySequence.rotate(r.portable, r.raw, array, from, middle, to);
      }
    }
    return moved;
  }

  /** Exchanges {@code [from, middle)} and {@code [middle, to)}. */
  public int rotateAt(char[] array, int from, int middle, int to) {
    int moved = from + (to - middle);
    if (Ranges.checkParts(array.length, from, middle, to)) {
      Rotator r = chosen(ArrayType.CHAR, to - from);
      if (r.shortRanges) {
        CharTinyRanges.rotate(r, array, from, middle, to);
      } else {
        CharArraySequence.rotate(r.portable, r.raw, array, from, middle, to);
      }
    }
    return moved;
  }

  /** Exchanges {@code [from, middle)} and {@code [middle, to)}. */
  public int rotateAt(short[] array, int from, int middle, int to) {
    int moved = from + (to - middle);
    if (Ranges.checkParts(array.length, from, middle, to)) {
      Rotator r = chosen(ArrayType.SHORT, to - from);
      if (r.shortRanges) {
        ShortTinyRanges.rotate(r, array, from, middle, to);
      } else {
        ShortArraySequence.rotate(r.portable, r.raw, array, from, middle, to);
      }
    }
    return moved;
  }

  /** Exchanges {@code [from, middle)} and {@code [middle, to)}. */
  public int rotateAt(int[] array, int from, int middle, int to) {
    int moved = from + (to - middle);
    if (Ranges.checkParts(array.length, from, middle, to)) {
      Rotator r = chosen(ArrayType.INT, to - from);
      if (r.shortRanges) {
        IntTinyRanges.rotate(r, array, from, middle, to);
      } else {
        IntArraySequence.rotate(r.portable, r.raw, array, from, middle, to);
      }
    }
    return moved;
  }

  /** Exchanges {@code [from, middle)} and {@code [middle, to)}. */
  public int rotateAt(long[] array, int from, int middle, int to) {
    int moved = from + (to - middle);
    if (Ranges.checkParts(array.length, from, middle, to)) {
      Rotator r = chosen(ArrayType.LONG, to - from);
      if (r.shortRanges) {
        LongTinyRanges.rotate(r, array, from, middle, to);
      } else {
        LongArraySequence.rotate(r.portable, r.raw, array, from, middle, to);
      }
    }
    return moved;
  }

  /** Exchanges {@code [from, middle)} and {@code [middle, to)}. */
  public int rotateAt(float[] array, int from, int middle, int to) {
    int moved = from + (to - middle);
    if (Ranges.checkParts(array.length, from, middle, to)) {
      Rotator r = chosen(ArrayType.FLOAT, to - from);
      if (r.shortRanges) {
        FloatTinyRanges.rotate(r, array, from, middle, to);
      } else {
        FloatArraySequence.rotate(r.portable, r.raw, array, from, middle, to);
      }
    }
    return moved;
  }

  /** Exchanges {@code [from, middle)} and {@code [middle, to)}. */
  public int rotateAt(double[] array, int from, int middle, int to) {
    int moved = from + (to - middle);
    if (Ranges.checkParts(array.length, from, middle, to)) {
      Rotator r = chosen(ArrayType.DOUBLE, to - from);
      if (r.shortRanges) {
        DoubleTinyRanges.rotate(r, array, from, middle, to);
      } else {
        DoubleArraySequence.rotate(r.portable, r.raw, array, from, middle, to);
      }
    }
    return moved;
  }

  /** Exchanges {@code [from, middle)} and {@code [middle, to)}. */
  public <T extends @Nullable Object> int rotateAt(T[] array, int from, int middle, int to) {
    if (Ranges.checkParts(array.length, from, middle, to)) {
      Rotator r = chosen(ArrayType.OBJECT, to - from);
      if (!(r.shortRanges && ObjectSwaps.tryRotate(array, from, middle, to))) {
        ObjectArraySequence.rotate(r.portable, r.raw, array, from, middle, to);
      }
    }
    return from + (to - middle);
  }

  /**
   * Exchanges {@code [from, middle)} and {@code [middle, to)}.
   *
   * @throws UnsupportedOperationException if elements have to move and the list is unmodifiable
   */
  public int rotateAt(List<? extends @Nullable Object> list, int from, int middle, int to) {
    lists.rotateAt(list, from, middle, to);
    return from + (to - middle);
  }

  /**
   * Exchanges {@code [from, middle)} and {@code [middle, to)}. These and the result are counted
   * from the position, and the range must end by the limit.
   *
   * @throws java.nio.ReadOnlyBufferException if the buffer is read-only
   */
  public int rotateAt(Buffer buffer, int from, int middle, int to) {
    if (Ranges.checkParts(Buffers.writableLength(buffer), from, middle, to)) {
      int start = buffer.position();
      Buffers.rotate(portable, buffer, start + from, start + middle, start + to);
    }
    return from + (to - middle);
  }

  /**
   * Exchanges {@code [from, middle)} and {@code [middle, to)}.
   *
   * @throws IllegalArgumentException if the sequence has too little scratch for the algorithm
   */
  public long rotateAt(Sequence sequence, long from, long middle, long to) {
    if (Ranges.checkParts(sequence.length(), from, middle, to)) {
      int declared =
          DeclaredScratch.slots(algorithm, middle - from, to - middle, sequence.elementBytes());
      int needed = algorithm.acceptsLessScratch() ? Math.min(1, declared) : declared;
      if (sequence.scratchSize() < needed) {
        throw new IllegalArgumentException(
            algorithm.name()
                + " needs "
                + needed
                + " scratch slots, but the sequence has "
                + sequence.scratchSize());
      }
      if (sequence instanceof BorrowsScratch borrower) {
        int parts = partsOf(sequence.elementBytes());
        LentScratch.rotate(portable, borrower, parts, from, middle, to);
      } else {
        portable.rotate(sequence, from, middle, to);
      }
    }
    return from + (to - middle);
  }

  /** Rotates the records between position and limit left, by {@code distance} records. */
  public void rotateRecordsLeft(ByteBuffer buffer, int recordBytes, int distance) {
    int count = RecordSequence.count(buffer, recordBytes);
    rotateRecordsAt(buffer, recordBytes, 0, left(count, 0, count, distance), count);
  }

  /** Rotates the records between position and limit right, by {@code distance} records. */
  public void rotateRecordsRight(ByteBuffer buffer, int recordBytes, int distance) {
    int count = RecordSequence.count(buffer, recordBytes);
    rotateRecordsAt(buffer, recordBytes, 0, right(count, 0, count, distance), count);
  }

  /**
   * Exchanges the records {@code [from, middle)} and {@code [middle, to)}, counted from the
   * position.
   *
   * @throws IllegalArgumentException if the remaining bytes are not a whole number of records
   * @throws java.nio.ReadOnlyBufferException if the buffer is read-only
   */
  public int rotateRecordsAt(ByteBuffer buffer, int recordBytes, int from, int middle, int to) {
    if (Ranges.checkParts(RecordSequence.count(buffer, recordBytes), from, middle, to)) {
      int parts = partsOf(recordBytes);
      RecordSequence.rotate(
          portable, buffer, recordBytes / parts, from * parts, middle * parts, to * parts);
    }
    return from + (to - middle);
  }

  @Override
  public String toString() {
    String spec = RotationAlgorithms.specOf(algorithm);
    return "Rotator[" + spec + (profile == null ? "" : ", " + profile) + "]";
  }

  /** A wide element goes as its bytes. */
  private int partsOf(int elementBytes) {
    return shortRanges && elementBytes > WIDEST_ELEMENT_BYTES ? elementBytes : 1;
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap would add checks to each rotation.
  private Rotator chosen(ArrayType type, int length) {
    if (length <= longest) {
      return this;
    }
    // The first step stands apart, since even one turn of a loop shows at 1 KiB.
    Rotator rotator = longer[type.ordinal()];
    while (length > rotator.longest) {
      rotator = rotator.longer[type.ordinal()];
    }
    return rotator;
  }

  private void rotateBuffer(Buffer buffer, long distance) {
    int from = buffer.position();
    int to = from + Buffers.writableLength(buffer);
    int middle = left(to, from, to, distance);
    if (middle > from) {
      Buffers.rotate(portable, buffer, from, middle, to);
    }
  }

  private static int left(int length, int from, int to, long distance) {
    return (int) Ranges.middleAfterLeft(length, from, to, distance);
  }

  private static int right(int length, int from, int to, long distance) {
    return (int) Ranges.middleAfterRight(length, from, to, distance);
  }
}
