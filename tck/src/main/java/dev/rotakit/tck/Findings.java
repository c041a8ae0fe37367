package dev.rotakit.tck;

import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The smallest violation of each rule so far, and what the algorithm is busy with. */
final class Findings {
  private final Map<Rule, Violation> violations = new EnumMap<>(Rule.class);
  private final Set<Rule> unchecked = EnumSet.allOf(Rule.class);
  private String name = "the algorithm";
  private @Nullable Input current;
  private long startedNanos = System.nanoTime();

  synchronized void add(Violation found) {
    violations.merge(found.rule, found, (old, next) -> next.size < old.size ? next : old);
    unchecked.remove(found.rule);
  }

  synchronized void checked(Rule... rules) {
    unchecked.removeAll(List.of(rules));
  }

  /** Restarts the watchdog's clock. */
  synchronized void begin(Input input) {
    current = input;
    startedNanos = System.nanoTime();
  }

  synchronized Duration busyFor() {
    return Duration.ofNanos(System.nanoTime() - startedNanos);
  }

  /** Reports that the current call did not end as it should. */
  synchronized void addUnfinished(String actual) {
    String expected = "a normal return";
    add(
        current == null
            ? new Violation(Rule.TERMINATION, 0, "before the first rotation", expected, actual)
            : new Violation(Rule.TERMINATION, current, expected, actual));
  }

  synchronized boolean onlyBoundsOrNameBroken() {
    return EnumSet.of(Rule.MOVES, Rule.DISCOVERY).containsAll(violations.keySet());
  }

  synchronized boolean anyRotationFailed() {
    return !EnumSet.of(Rule.DISCOVERY).containsAll(violations.keySet());
  }

  synchronized Map<Rule, Violation> violations() {
    return new EnumMap<>(violations);
  }

  synchronized Set<Rule> unchecked() {
    return EnumSet.copyOf(unchecked);
  }

  synchronized void name(String algorithmName) {
    name = algorithmName;
  }

  synchronized String name() {
    return name;
  }
}
