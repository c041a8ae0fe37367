package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.Secrets;

/** What a finding is about: a figure of a JMH benchmark, a rotation's cell, or something else. */
public interface Subject {
  /** Such as an algorithm, or a whole run. */
  record Other(String title) implements Subject {}

  /** The start of its name, which no output may cut or fold. */
  String title();

  /** The rest of its name, or empty. */
  default String parameters() {
    return "";
  }

  /** The manual's word for it, to head a column with. Empty if there is none. */
  default String kind() {
    return "";
  }

  /** The benchmark that it is one figure of, or else itself. */
  default Subject whole() {
    return this;
  }

  default String name() {
    return parameters().isEmpty() ? title() : title() + " " + parameters();
  }

  /** A row of {@code compare} may be named after its JVM options. */
  default Subject without(Secrets secrets) {
    String hidden = secrets.hiddenInName(name());
    return hidden.equals(name()) ? this : new Other(hidden);
  }
}
