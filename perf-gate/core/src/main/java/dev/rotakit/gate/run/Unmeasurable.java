package dev.rotakit.gate.run;

/**
 * A run cannot go on, through no fault in its input. The user sees the message, and exit code 3.
 */
public final class Unmeasurable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unmeasurable(String message) {
    super(message);
  }
}
