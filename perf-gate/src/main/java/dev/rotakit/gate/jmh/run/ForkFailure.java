package dev.rotakit.gate.jmh.run;

/** A fork threw, hung or ended early. The message names its side and says what happened. */
public final class ForkFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String role;

  public ForkFailure(JmhSide side, String what) {
    super("the " + side.role() + " " + what);
    role = side.role();
  }

  /** The one of these that failed. */
  JmhSide in(Both<JmhSide> sides) {
    return role.equals(sides.baseline().role()) ? sides.baseline() : sides.candidate();
  }
}
