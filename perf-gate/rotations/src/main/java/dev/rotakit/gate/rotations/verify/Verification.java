package dev.rotakit.gate.rotations.verify;

import com.google.common.base.Throwables;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.loading.Plugins;
import dev.rotakit.internal.AlgorithmSpec;
import dev.rotakit.tck.Conformance;
import dev.rotakit.tck.Rule;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs the TCK in this process.
 *
 * @param replay the command that verifies these algorithms again, or with none all of them
 */
public record Verification(
    Plugins plugins, long seed, Function<List<String>, String> replay, PrintWriter out) {
  /** The failures are by the number of their rule. */
  public record Entry(
      String algorithm,
      boolean passed,
      String summary,
      Map<Integer, String> failures,
      List<Integer> unchecked,
      List<String> notes) {}

  private record Candidate(
      RotationAlgorithm provider, Map<String, String> options, List<String> selectedBy) {}

  /** With no names, checks the plugins' own algorithms, or else the built-ins. */
  public List<Entry> run(List<String> algorithms, Consumer<String> warn) {
    List<Entry> entries = new ArrayList<>();
    List<Candidate> chosen = new ArrayList<>();
    if (!algorithms.isEmpty()) {
      algorithms.forEach(spec -> chosen.add(named(spec)));
    } else if (plugins.build().paths().isEmpty()) {
      plugins.all(warn).forEach(algorithm -> chosen.add(named(algorithm.name())));
    } else {
      loadProviders(chosen, entries);
    }
    Map<String, Set<String>> untested = new TreeMap<>();
    for (Candidate candidate : chosen) {
      Conformance outcome = check(candidate);
      entries.add(entry(outcome));
      untested
          .computeIfAbsent(outcome.name(), unused -> new TreeSet<>(outcome.untestedOptions()))
          .retainAll(outcome.untestedOptions());
    }
    untested.forEach(
        (name, options) ->
            options.stream()
                .map(option -> "--algorithms %s:%s=VALUE".formatted(name, option))
                .forEach(flag -> warn.accept("an option went untested; verify it with " + flag)));
    return entries;
  }

  private Candidate named(String spec) {
    plugins.named(spec); // A bad option is the user's mistake, and not the plugin's.
    AlgorithmSpec parsed = AlgorithmSpec.parse(spec);
    RotationAlgorithm provider = plugins.named(parsed.name());
    return new Candidate(
        provider,
        parsed.pairs().isEmpty() ? Map.of() : parsed.options(provider.options().keySet()),
        List.of(spec));
  }

  /**
   * By class and not by name, so that a bad or duplicate name fails its rule like any other flaw.
   */
  private void loadProviders(List<Candidate> loaded, List<Entry> broken) {
    Build build = plugins.build();
    if (build.providerClasses().isEmpty()) {
      throw new BadInput(build + " has no provider: its " + Build.SERVICE_FILE + " is empty");
    }
    for (String name : build.providerClasses()) {
      try {
        loaded.add(new Candidate(plugins.create(name), Map.of(), List.of()));
      } catch (RuntimeException | LinkageError e) {
        broken.add(unloadable(name, Throwables.getRootCause(e)));
      }
    }
  }

  private Entry unloadable(String provider, Throwable cause) {
    if (cause instanceof UnsupportedClassVersionError) {
      throw new BadInput(plugins.build() + ": " + Plugins.plainly(cause.toString()), cause);
    }
    boolean lacksAnother =
        cause instanceof NoSuchMethodError
            || (cause instanceof ClassNotFoundException && !provider.equals(cause.getMessage()));
    Rule rule = lacksAnother ? Rule.DEPENDENCIES : Rule.DISCOVERY;
    String failure =
        "%s is broken: ServiceLoader cannot create it: %s%s"
            .formatted(rule, lacksAnother ? "a missing dependency: " : "", cause);
    return new Entry(
        provider, false, provider + " fails", Map.of(rule.number(), failure), List.of(), List.of());
  }

  private Conformance check(Candidate candidate) {
    out.println("Verifying " + candidate.provider.getClass().getName());
    return Conformance.check(
        candidate.provider,
        plugins.loader(),
        seed,
        candidate.options,
        replay.apply(candidate.selectedBy),
        out::println);
  }

  private static Entry entry(Conformance outcome) {
    Map<Integer, String> failures = new TreeMap<>();
    outcome.failures().forEach((rule, failure) -> failures.put(rule.number(), failure));
    return new Entry(
        outcome.name(),
        outcome.passed(),
        outcome.summary(),
        failures,
        outcome.unchecked().stream().map(Rule::number).toList(),
        outcome.notes());
  }
}
