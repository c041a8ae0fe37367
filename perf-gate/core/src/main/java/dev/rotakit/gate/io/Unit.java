package dev.rotakit.gate.io;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.stream.Stream;

/** What a figure for one operation is measured in. */
public enum Unit {
  NANOS(1000, "ns", "us", "ms", "s"),
  BYTES(1024, "B", "KiB", "MiB", "GiB"),
  COUNT(1, "");

  private final int step;

  @SuppressWarnings("ImmutableEnumChecker") // It is from List.of.
  private final List<String> symbols;

  Unit(int step, String... symbols) {
    this.step = step;
    this.symbols = List.of(symbols);
  }

  /** From what {@link #toString} has stored. */
  @JsonCreator
  public static Unit parse(String stored) {
    return Stream.of(values())
        .filter(unit -> unit.toString().equals(stored))
        .findFirst()
        .orElseThrow(() -> new BadInput("'" + stored + "' is not a unit; write ns or B, or none"));
  }

  /** For people, in the multiple that takes the fewest digits. */
  public String format(double value) {
    if (!Double.isFinite(value)) {
      return Numbers.brief(value);
    }
    int multiple = 0;
    while (multiple + 1 < symbols.size() && Math.abs(value) >= Math.pow(step, multiple + 1)) {
      multiple++;
    }
    return (Numbers.brief(value / Math.pow(step, multiple)) + " " + symbols.get(multiple)).strip();
  }

  @JsonValue
  @Override
  public String toString() {
    return symbols.get(0);
  }
}
