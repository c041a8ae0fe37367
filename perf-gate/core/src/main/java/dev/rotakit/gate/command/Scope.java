package dev.rotakit.gate.command;

import java.util.Collection;
import java.util.List;

/**
 * How a gate departs from what its options say.
 *
 * @param names of the only figures to judge, or none for all
 * @param lines on what differs, to go before the gate's own
 */
public record Scope(
    Collection<String> names,
    Effort effort,
    List<String> lines,
    List<String> warnings,
    boolean isResumable) {
  public static final Scope WHOLE = whole(List.of(), List.of());

  public static Scope whole(List<String> lines, List<String> warnings) {
    return new Scope(List.of(), Effort.EXPLAINED, lines, warnings, true);
  }

  /** For the second gate of a run, which need not repeat what the first says. */
  public Scope rest(Collection<String> remaining) {
    return new Scope(remaining, effort, List.of(), List.of(), isResumable);
  }

  public boolean profiles() {
    return effort == Effort.EXPLAINED;
  }
}
