package dev.rotakit.tck;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The smallest violation of each rule so far, and what else the author should know. */
final class Findings {
  private final Map<Rule, Violation> violations = new EnumMap<>(Rule.class);
  private final Set<Rule> unchecked = EnumSet.allOf(Rule.class);
  private final Set<String> notes = new LinkedHashSet<>();
  private Set<String> options = Set.of();
  private String name = "the algorithm";
  private String stage = "";
  private String setting = "";
  private boolean isClosed;

  /** An abandoned call may still end, and what it then does is of no account. */
  synchronized void addLast(Violation found) {
    add(found);
    isClosed = true;
  }

  synchronized void add(Violation found) {
    if (isClosed) {
      return;
    }
    Violation placed = setting.isEmpty() ? found : found.on(", with the option " + setting);
    violations.merge(found.rule, placed, (old, next) -> next.size < old.size ? next : old);
    unchecked.remove(found.rule);
  }

  /** Records the violation, if the check throws one. */
  boolean holds(Runnable check) {
    try {
      check.run();
      return true;
    } catch (Violation found) {
      add(found);
      return false;
    }
  }

  synchronized void checked(Rule... rules) {
    unchecked.removeAll(List.of(rules));
  }

  synchronized void note(String line) {
    notes.add(line);
  }

  void warn(String line) {
    note("warning: " + line);
  }

  synchronized boolean anyRotationFailed() {
    return !EnumSet.of(Rule.DISCOVERY, Rule.METADATA).containsAll(violations.keySet());
  }

  synchronized Map<Rule, Violation> violations() {
    return new EnumMap<>(violations);
  }

  synchronized Set<Rule> unchecked() {
    return EnumSet.copyOf(unchecked);
  }

  synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  synchronized void name(String algorithmName) {
    name = algorithmName;
  }

  synchronized String name() {
    return name;
  }

  synchronized void stage(String what) {
    stage = what;
  }

  /** What is being checked now. */
  synchronized String stage() {
    return stage;
  }

  /** An option that the kit itself has set, which violations name from now on. Empty for none. */
  synchronized void setting(String optionAndValue) {
    setting = optionAndValue;
  }

  synchronized void options(Set<String> names) {
    options = Set.copyOf(names);
  }

  synchronized Set<String> options() {
    return options;
  }
}
