package dev.rotakit.manual;

import com.google.common.primitives.Ints;
import dev.rotakit.RawArrayRotation;
import dev.rotakit.Sequence;

/** The manual's plugin with a dependency. */
public final class ViaGuava implements RawArrayRotation {
  @Override
  public boolean rotateArray(Object array, Object scratch, int from, int middle, int to) {
    if (!(array instanceof int[] ints)) {
      return false;
    }
    Ints.rotate(ints, to - middle, from, to);
    return true;
  }

  @Override
  public String name() {
    return "via-guava";
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    s.reverse(from, middle);
    s.reverse(middle, to);
    s.reverse(from, to);
  }
}
