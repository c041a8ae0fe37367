package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;

/** Rule 8. */
final class DiscoveryCheck {
  private DiscoveryCheck() {}

  static void run(Subject subject, ClassLoader loader) {
    RotationAlgorithm algorithm = subject.algorithm();
    Findings findings = subject.findings();
    String actual;
    try {
      findings.name(String.valueOf(subject.ask("name()", algorithm::name)));
      RotationAlgorithm found =
          subject.ask("the look-up", () -> RotationAlgorithms.named(findings.name(), loader));
      // A provider's withOptions may return its superclass.
      if (algorithm.getClass().isInstance(found)) {
        return;
      }
      actual = "that name belongs to " + found.getClass().getName();
    } catch (Violation e) {
      Throwable thrown = e.getCause();
      actual = thrown instanceof IllegalArgumentException ? thrown.getMessage() : "" + thrown;
    }
    throw new Violation(
        Rule.DISCOVERY,
        "the name '" + findings.name() + "'",
        algorithm.getClass().getName()
            + ", listed in META-INF/services/"
            + RotationAlgorithm.class.getName(),
        String.valueOf(actual));
  }
}
