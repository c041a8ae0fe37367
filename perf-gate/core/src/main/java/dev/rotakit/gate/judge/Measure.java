package dev.rotakit.gate.judge;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/**
 * What a finding is about.
 *
 * @param control what the quantity is divided by, or empty if it is an amount
 */
public record Measure(String quantity, String control) {
  public static final String BASELINE = "baseline";
  public static final Measure TIME = amount("time");
  public static final Measure TIME_OVER_BASELINE = TIME.over(BASELINE);
  public static final Measure ALLOCATION_OVER_BASELINE = amount("allocation").over(BASELINE);

  /** More events may be better or worse, so a fall is held to the limit as a rise is. */
  public static final Measure RISE_IN_EVENTS = amount("rise in events").over(BASELINE);

  public static final Measure FALL_IN_EVENTS = amount("fall in events").over(BASELINE);

  private static final String OVER = " / ";

  public static Measure amount(String quantity) {
    return new Measure(quantity, "");
  }

  /** From the text that {@code verdict.json} stores. */
  @JsonCreator
  public static Measure parse(String stored) {
    String[] parts = stored.split(OVER, 2);
    return new Measure(parts[0], parts.length == 1 ? "" : parts[1]);
  }

  public Measure over(String control) {
    return new Measure(quantity, control);
  }

  public boolean isRatio() {
    return !control.isEmpty();
  }

  public boolean isOverBaseline() {
    return control.equals(BASELINE);
  }

  @JsonValue
  @Override
  public String toString() {
    return isRatio() ? quantity + OVER + control : quantity;
  }
}
