package dev.rotakit.plugins;

import dev.rotakit.RawArrayRotation;
import dev.rotakit.Sequence;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.ServiceLoader;

/**
 * Calls {@link Collections#rotate} on a list view of the array, or else of the sequence. It follows
 * cycles, reading each element out before it writes the next: 2n + gcd moves.
 */
public final class JdkCollections implements RawArrayRotation {
  /** Past this length, index plus distance overflows in some JDKs' {@code Collections.rotate}. */
  private static final int LONGEST_SAFE = 1 << 30;

  /** What the JDK itself does with a list that it cannot index. */
  private static final TripleReverse REVERSAL = new TripleReverse();

  /** For {@link ServiceLoader}. */
  public JdkCollections() {}

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    if (to - from > LONGEST_SAFE || s.scratchSize() < 2) {
      REVERSAL.rotate(s, from, middle, to);
    } else {
      rotateRight(new SlotView(s, from, (int) (to - from)), (int) (to - middle));
    }
  }

  @Override
  public boolean rotateArray(Object array, Object scratch, int from, int middle, int to) {
    if (to - from > LONGEST_SAFE) {
      return false;
    }
    rotateRight(new ArrayView(array, from, to), to - middle);
    return true;
  }

  private static void rotateRight(List<?> view, int distance) {
    Collections.rotate(view, distance);
  }

  @Override
  public String name() {
    return "jdk-collections";
  }

  @Override
  public String description() {
    return "Collections.rotate through a list view";
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    return 2;
  }

  @Override
  public boolean acceptsLessScratch() {
    return true;
  }

  /** Its "elements" are the scratch slots that hold them. The JDK holds at most two at a time. */
  private static final class SlotView extends AbstractList<Integer> implements RandomAccess {
    private final Sequence s;
    private final long from;
    private final int size;
    private int newest;

    SlotView(Sequence s, long from, int size) {
      this.s = s;
      this.from = from;
      this.size = size;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public Integer get(int index) {
      newest ^= 1;
      s.stash(from + index, newest, 1);
      return newest;
    }

    @Override
    public Integer set(int index, Integer slot) {
      Integer displaced = get(index);
      s.unstash(slot, from + index, 1);
      return displaced;
    }
  }
}
