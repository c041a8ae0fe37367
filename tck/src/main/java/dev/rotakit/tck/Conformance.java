package dev.rotakit.tck;

import dev.rotakit.RawArrayRotation;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Rotator;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The outcome of running every {@link Rule} on one algorithm, for use without JUnit. */
public final class Conformance {
  /** Fixed, so that a build does not turn red by chance. */
  public static final long DEFAULT_SEED = 1;

  /** Processor time for all calls together, besides what their lengths earn them. */
  static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Map<Rule, String> failures = new EnumMap<>(Rule.class);
  private final Set<Rule> unchecked;
  private final Set<String> untestedOptions;
  private final List<String> notes;
  private final String name;
  private final String summary;

  private Conformance(Subject subject, Map<String, String> options, String costs, String replay) {
    Findings findings = subject.findings();
    findings.violations().forEach((rule, found) -> failures.put(rule, found.explain(replay)));
    unchecked = findings.unchecked();
    untestedOptions = new TreeSet<>(findings.options());
    untestedOptions.removeAll(options.keySet());
    notes = findings.notes();
    name = findings.name();
    summary =
        "%s%s %s%s (seed %s)"
            .formatted(
                name,
                new TreeMap<>(options)
                    .entrySet().stream().map(option -> ":" + option).collect(Collectors.joining()),
                failures.isEmpty() ? "passes all rules; " + costs : "fails",
                subject.algorithm() instanceof RawArrayRotation
                    ? "; counts describe the portable path only"
                    : "",
                subject.seed());
  }

  /**
   * Runs the rules. If the algorithm hangs, its daemon thread is left behind and this returns.
   *
   * @param loader where the algorithm must be discoverable
   */
  public static Conformance check(RotationAlgorithm algorithm, ClassLoader loader, long seed) {
    return check(algorithm, loader, seed, Map.of(), "mvn test -Drotakit.tck.seed=" + seed);
  }

  /**
   * Runs the rules on the algorithm's copy with these options, or on itself if there are none.
   *
   * @param replay the command that a failure gives for running this again
   */
  public static Conformance check(
      RotationAlgorithm algorithm,
      ClassLoader loader,
      long seed,
      Map<String, String> options,
      String replay) {
    return check(algorithm, loader, seed, options, replay, line -> {});
  }

  /**
   * As {@link #check(RotationAlgorithm, ClassLoader, long, Map, String)}.
   *
   * @param progress gets a line every ten seconds, on what is being checked
   */
  public static Conformance check(
      RotationAlgorithm algorithm,
      ClassLoader loader,
      long seed,
      Map<String, String> options,
      String replay,
      Consumer<String> progress) {
    return check(algorithm, loader, seed, options, replay, progress, Depth.chosen(), PATIENCE);
  }

  static Conformance check(
      RotationAlgorithm algorithm,
      ClassLoader loader,
      long seed,
      Map<String, String> options,
      String replay,
      Consumer<String> progress,
      Depth depth,
      Duration patience) {
    Findings findings = new Findings();
    if (!depth.isFull()) {
      findings.warn(Depth.QUICK_PROPERTY + " left out the longest ranges and arrays");
    }
    Watchdog watchdog = new Watchdog(findings, patience, loader);
    Subject subject = new Subject(Rotator.of(algorithm), watchdog, findings, depth, seed);
    Stages stages = new Stages(subject, loader, options);
    watchdog.run(stages::run, progress);
    return new Conformance(subject, options, stages.costs(), replay);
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
    return Collections.unmodifiableMap(failures);
  }

  /** Rules that could not be checked to the end because another one is broken. */
  public Set<Rule> unchecked() {
    return Collections.unmodifiableSet(unchecked);
  }

  /** The options that kept their default value in this run. */
  public Set<String> untestedOptions() {
    return Collections.unmodifiableSet(untestedOptions);
  }

  /**
   * A line each on what ran, what could not be checked, and what will be slow. None is a failure.
   */
  public List<String> notes() {
    return notes;
  }

  /** One line. For a pass it has the mean and worst moves per element, and where the worst was. */
  public String summary() {
    return summary;
  }
}
