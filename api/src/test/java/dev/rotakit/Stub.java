package dev.rotakit;

/** Algorithms for testing the framework, which ships none. */
public class Stub implements RotationAlgorithm {
  interface Body {
    void rotate(Sequence s, long from, long middle, long to);
  }

  static Stub of(int scratch, Body body) {
    return new Stub() {
      @Override
      public void rotate(Sequence s, long from, long middle, long to) {
        body.rotate(s, from, middle, to);
      }

      @Override
      public int scratchSize(long left, long right, int elementBytes) {
        return scratch;
      }
    };
  }

  @Override
  public String name() {
    return "stub";
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    s.reverse(from, middle);
    s.reverse(middle, to);
    s.reverse(from, to);
  }
}
