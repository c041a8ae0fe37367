package dev.rotakit.tck;

import dev.rotakit.RawArrayRotation;
import dev.rotakit.Sequence;

/** Plugins without threads, whose calls share state on one path. */
public final class SharedState {
  private SharedState() {}

  public static final class FieldOnLongRanges extends Flawed {
    private long end;

    @Override
    public void rotate(Sequence s, long from, long middle, long to) {
      if (to - from < 1 << 27 || middle - from > 100) {
        flip(s, from, middle, to);
        return;
      }
      end = to;
      s.reverse(from, middle);
      s.reverse(middle, end);
      s.reverse(from, to);
    }
  }

  /** Takes {@code long[]} of these lengths with a short right part, through its one buffer. */
  abstract static class RawBuffer extends Flawed implements RawArrayRotation {
    private final long[] buffer = new long[32];
    private final int shortest;
    private final int longest;

    RawBuffer(int shortest, int longest) {
      this.shortest = shortest;
      this.longest = longest;
    }

    @Override
    public boolean rotateArray(Object array, Object scratch, int from, int middle, int to) {
      int right = to - middle;
      int length = to - from;
      if (!(array instanceof long[]) || right > 32 || length < shortest || length > longest) {
        return false;
      }
      System.arraycopy(array, middle, buffer, 0, right);
      System.arraycopy(array, from, array, from + right, middle - from);
      System.arraycopy(buffer, 0, array, from, right);
      return true;
    }
  }

  public static final class RawBufferIfLong extends RawBuffer {
    public RawBufferIfLong() {
      super(1 << 19, Integer.MAX_VALUE);
    }
  }

  public static final class RawBufferIfShort extends RawBuffer {
    public RawBufferIfShort() {
      super(100, 1000);
    }
  }
}
