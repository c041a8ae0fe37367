package dev.rotakit.tck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Rotator;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
        plugin, Flawed.class.getClassLoader(), 7, options, "again", line -> {}, depth, patience);
  }

  /** Runs one check and none of the others, which take most of a run. */
  static Findings run(RotationAlgorithm plugin, Consumer<Subject> check) {
    Findings findings = new Findings();
    Watchdog watchdog =
        new Watchdog(findings, Duration.ofSeconds(1), Flawed.class.getClassLoader());
    Subject subject = new Subject(Rotator.of(plugin), watchdog, findings, Depth.QUICK, 7);
    watchdog.run(() -> check.accept(subject), line -> {});
    return findings;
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
