package dev.rotakit.tck;

import dev.rotakit.RawArrayRotation;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.function.BiPredicate;
import java.util.function.LongBinaryOperator;

/** A correct triple reversal, for broken plugins to override one thing of. */
public class Flawed implements RotationAlgorithm {
  @Override
  public String name() {
    return "flawed";
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    flip(s, from, middle, to);
  }

  static void flip(Sequence s, long from, long middle, long to) {
    s.reverse(from, middle);
    s.reverse(middle, to);
    s.reverse(from, to);
  }

  interface Body {
    void rotate(Sequence s, long from, long middle, long to);
  }

  interface RawBody {
    boolean rotate(Object array, int from, int middle, int to);
  }

  interface RawBodyWithScratch {
    boolean rotate(Object array, Object scratch, int from, int middle, int to);
  }

  static Flawed of(Body body) {
    return withScratch(1, body);
  }

  static Flawed withScratch(int slots, Body body) {
    return new Flawed() {
      @Override
      public void rotate(Sequence s, long from, long middle, long to) {
        body.rotate(s, from, middle, to);
      }

      @Override
      public int scratchSize(long left, long right, int elementBytes) {
        return slots;
      }
    };
  }

  static Flawed withBound(LongBinaryOperator bound) {
    return new Flawed() {
      @Override
      public long maxMoves(long left, long right, int scratchSize) {
        return bound.applyAsLong(left, right);
      }
    };
  }

  /** Three reversals, on an array of ints. */
  static boolean flip(int[] a, int from, int middle, int to) {
    for (int[] part : new int[][] {{from, middle}, {middle, to}, {from, to}}) {
      for (int i = part[0], j = part[1] - 1; i < j; i++, j--) {
        int held = a[i];
        a[i] = a[j];
        a[j] = held;
      }
    }
    return true;
  }

  static Flawed raw(RawBody body) {
    return raw(1, (array, scratch, from, middle, to) -> body.rotate(array, from, middle, to));
  }

  static Flawed raw(int slots, RawBodyWithScratch body) {
    class Raw extends Flawed implements RawArrayRotation {
      @Override
      public boolean rotateArray(Object array, Object scratch, int from, int middle, int to) {
        return body.rotate(array, scratch, from, middle, to);
      }

      @Override
      public int scratchSize(long left, long right, int elementBytes) {
        return slots;
      }
    }
    return new Raw();
  }

  /** Right except where the test holds, and there it does nothing. */
  static Flawed skipping(BiPredicate<Long, Long> leftAndRight) {
    return of(
        (s, from, middle, to) -> {
          if (!leftAndRight.test(middle - from, to - middle)) {
            flip(s, from, middle, to);
          }
        });
  }
}
