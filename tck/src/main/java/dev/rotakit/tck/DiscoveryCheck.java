package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;

/** Rule 8. */
final class DiscoveryCheck {
  private DiscoveryCheck() {}

  static void run(RotationAlgorithm algorithm, ClassLoader loader, Findings findings) {
    String actual;
    try {
      findings.name(algorithm.name());
      RotationAlgorithm found = RotationAlgorithms.named(algorithm.name(), loader);
      // A provider's withOptions may return its superclass.
      if (algorithm.getClass().isInstance(found)) {
        return;
      }
      actual = "that name belongs to " + found.getClass().getName();
    } catch (RuntimeException e) {
      actual = e.getMessage() == null ? e.toString() : e.getMessage();
    }
    findings.add(
        new Violation(
            Rule.DISCOVERY,
            0,
            "the name '" + findings.name() + "'",
            algorithm.getClass().getName()
                + ", listed in META-INF/services/"
                + RotationAlgorithm.class.getName(),
            actual));
  }
}
