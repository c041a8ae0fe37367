package dev.rotakit.tck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.RotationAlgorithm;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.provider.Arguments;

/** Runs the rules on the plugins of these tests. */
final class Kit {
  private Kit() {}

  static Arguments broken(Rule rule, String flaw, RotationAlgorithm plugin) {
    return Arguments.of(flaw, rule, plugin);
  }

  static Conformance check(RotationAlgorithm plugin) {
    return check(plugin, Map.of(), Depth.QUICK, Conformance.PATIENCE);
  }

  static Conformance check(
      RotationAlgorithm plugin, Map<String, String> options, Depth depth, Duration patience) {
    return Conformance.check(
        plugin, Flawed.class.getClassLoader(), 7, options, "again", depth, patience);
  }

  /** Only the plain {@link Flawed} is registered, so its variants break the discovery rule too. */
  static List<Rule> brokenBesidesDiscovery(Conformance outcome) {
    return outcome.failures().keySet().stream().filter(rule -> rule != Rule.DISCOVERY).toList();
  }

  /** Returns the failure. */
  static String failsOnly(Rule rule, Conformance outcome) {
    assertThat(brokenBesidesDiscovery(outcome)).as("%s", outcome.failures()).containsExactly(rule);
    assertThat(outcome.passed()).isFalse();
    return outcome.failures().get(rule);
  }
}
