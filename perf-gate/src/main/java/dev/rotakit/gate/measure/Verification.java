package dev.rotakit.gate.measure;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.plan.Build;
import dev.rotakit.tck.Conformance;
import dev.rotakit.tck.Rule;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Runs the TCK in this process. */
public record Verification(Plugins plugins, long seed, PrintWriter out) {
  /** The failures are by the number of their rule. */
  public record Entry(
      String algorithm,
      boolean passed,
      String summary,
      Map<Integer, String> failures,
      List<Integer> unchecked) {}

  /** With no names, checks the plugins' own algorithms, or else the built-ins. */
  public List<Entry> run(List<String> algorithms, Consumer<String> warn) {
    List<Entry> entries = new ArrayList<>();
    List<RotationAlgorithm> chosen = new ArrayList<>();
    if (!algorithms.isEmpty()) {
      algorithms.forEach(spec -> chosen.add(plugins.named(spec)));
    } else if (plugins.build().paths().isEmpty()) {
      chosen.addAll(plugins.all(warn));
    } else {
      loadProviders(chosen, entries);
    }
    // A plugin that calls System.exit(0) must not pass by it.
    Thread exitGuard = new Thread(this::failEarlyExit);
    Runtime.getRuntime().addShutdownHook(exitGuard);
    try {
      chosen.forEach(algorithm -> entries.add(check(algorithm)));
    } finally {
      Runtime.getRuntime().removeShutdownHook(exitGuard);
    }
    return entries;
  }

  /**
   * By class and not by name, so that a bad or duplicate name fails its rule like any other flaw.
   */
  private void loadProviders(List<RotationAlgorithm> loaded, List<Entry> broken) {
    Build build = plugins.build();
    if (build.providerClasses().isEmpty()) {
      throw new BadInput(build + " has no provider: its " + Build.SERVICE_FILE + " is empty");
    }
    for (String name : build.providerClasses()) {
      try {
        loaded.add(
            plugins
                .loader()
                .loadClass(name)
                .asSubclass(RotationAlgorithm.class)
                .getConstructor()
                .newInstance());
      } catch (UnsupportedClassVersionError e) {
        throw new BadInput(build + ": " + Plugins.plainly(e.toString()), e);
      } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
        String failure =
            Rule.DISCOVERY
                + " is broken: ServiceLoader cannot create it: "
                + (e.getCause() == null ? e : e.getCause());
        broken.add(
            new Entry(
                name, false, name + " fails", Map.of(Rule.DISCOVERY.number(), failure), List.of()));
      }
    }
  }

  private void failEarlyExit() {
    out.println("rotakit: the JVM was told to exit before verification had ended");
    Runtime.getRuntime().halt(Judgement.Outcome.FAILED.exitCode);
  }

  private Entry check(RotationAlgorithm algorithm) {
    out.println("Verifying " + algorithm.getClass().getName());
    Conformance outcome = Conformance.check(algorithm, plugins.loader(), seed);
    Map<Integer, String> failures = new TreeMap<>();
    outcome.failures().forEach((rule, failure) -> failures.put(rule.number(), failure));
    return new Entry(
        outcome.name(),
        outcome.passed(),
        outcome.summary(),
        failures,
        outcome.unchecked().stream().map(Rule::number).toList());
  }
}
