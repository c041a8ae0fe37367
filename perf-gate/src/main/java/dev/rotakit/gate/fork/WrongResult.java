package dev.rotakit.gate.fork;

/** A contender did not rotate, so its time would mean nothing. */
public final class WrongResult extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongResult(String message) {
    super(message);
  }
}
