package dev.rotakit.tck;

import dev.rotakit.RawArrayRotation;
import dev.rotakit.RotationAlgorithm;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/** The outcome of running every {@link Rule} on one algorithm, for use without JUnit. */
public final class Conformance {
  /** Fixed, so that a build does not turn red by chance. */
  public static final long DEFAULT_SEED = 1;

  /** The longest single rotation of the kit takes a few hundredths of this. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Map<Rule, String> failures;
  private final Set<Rule> unchecked;
  private final String name;
  private final String summary;

  private Conformance(
      Map<Rule, String> failures, Set<Rule> unchecked, String name, String summary) {
    this.name = name;
    this.failures = Collections.unmodifiableMap(failures);
    this.unchecked = Collections.unmodifiableSet(unchecked);
    this.summary = summary;
  }

  /**
   * Runs the rules. If the algorithm hangs, its daemon thread is left behind and this returns.
   *
   * @param loader where the algorithm must be discoverable
   */
  public static Conformance check(RotationAlgorithm algorithm, ClassLoader loader, long seed) {
    return check(algorithm, loader, seed, PATIENCE);
  }

  static Conformance check(
      RotationAlgorithm algorithm, ClassLoader loader, long seed, Duration patience) {
    Findings findings = new Findings();
    Survey survey = new Survey(algorithm, findings);
    Watchdog.run(findings, patience, () -> runRules(algorithm, loader, seed, survey, findings));

    Map<Rule, String> failures = new EnumMap<>(Rule.class);
    findings.violations().forEach((rule, violation) -> failures.put(rule, violation.explain(seed)));
    Set<Rule> unchecked = findings.unchecked();
    String outcome = failures.isEmpty() ? "passes all rules; " + survey.costs() : "fails";
    String note =
        algorithm instanceof RawArrayRotation ? "; counts describe the portable path only" : "";
    return new Conformance(
        failures,
        unchecked,
        findings.name(),
        findings.name() + " " + outcome + note + " (seed " + seed + ")");
  }

  private static void runRules(
      RotationAlgorithm algorithm,
      ClassLoader loader,
      long seed,
      Survey survey,
      Findings findings) {
    DiscoveryCheck.run(algorithm, loader, findings);
    findings.checked(Rule.DISCOVERY);
    survey.run(seed);
    if (!findings.onlyBoundsOrNameBroken()) {
      return; // The later checks would report the same bug under other rules.
    }
    findings.checked(Rule.MOVES, Rule.SCRATCH);
    new ElementTypeCheck(algorithm, findings).run(seed);
    findings.checked(Rule.RESULT, Rule.RANGE);
    LongPositionCheck.run(algorithm, findings);
    findings.checked(Rule.LONG_POSITIONS);
    if (findings.onlyBoundsOrNameBroken()) {
      new ConcurrencyCheck(algorithm, findings).run(seed);
      findings.checked(Rule.CONCURRENCY, Rule.TERMINATION);
    }
  }

  /** What the algorithm calls itself, as far as it would say. */
  public String name() {
    return name;
  }

  /** Whether every rule holds. */
  public boolean passed() {
    return failures.isEmpty();
  }

  /** For each broken rule: the smallest input found, expected against actual, and the replay. */
  public Map<Rule, String> failures() {
    return failures;
  }

  /** Rules that could not be checked to the end because another one is broken. */
  public Set<Rule> unchecked() {
    return unchecked;
  }

  /** One line. For a pass it has the mean and worst moves per element, and where the worst was. */
  public String summary() {
    return summary;
  }
}
