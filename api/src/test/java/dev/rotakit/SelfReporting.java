package dev.rotakit;

/** Throws the identity of the class that runs. */
public final class SelfReporting implements RotationAlgorithm {
  @Override
  public String name() {
    return "self-reporting";
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    throw new IllegalStateException(getClass().getClassLoader() + " " + 5_000_000_000L * to / to);
  }
}
