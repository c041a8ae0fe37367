package dev.rotakit.gate;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.report.Text;
import dev.rotakit.tck.Conformance;
import dev.rotakit.tck.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "verify", description = "Run the TCK, on the plugin's algorithms if one is given.")
final class VerifyCommand implements Callable<Integer> {
  private record Entry(
      String algorithm,
      boolean passed,
      String summary,
      Map<Integer, String> failures,
      List<Integer> unchecked) {}

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "NAME",
      description = "Only these, with options if wanted.")
  private List<String> algorithms = new ArrayList<>();

  @Option(names = "--seed", description = "Chooses the random inputs (default: ${DEFAULT-VALUE}).")
  private long seed = Conformance.DEFAULT_SEED;

  @Mixin private PluginOptions plugins;
  @Mixin private Console console;

  @Override
  public Integer call() {
    List<Entry> entries = new ArrayList<>();
    List<RotationAlgorithm> chosen = new ArrayList<>();
    if (!algorithms.isEmpty()) {
      algorithms.forEach(spec -> chosen.add(plugins.named(spec)));
    } else if (plugins.build().paths().isEmpty()) {
      chosen.addAll(plugins.all(console));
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
    console.print(
        entries.stream()
            .flatMap(VerifyCommand::lines)
            .map(line -> line + System.lineSeparator())
            .collect(Collectors.joining()),
        JsonFile.format(entries));
    return (entries.stream().allMatch(Entry::passed)
            ? Judgement.Outcome.PASSED
            : Judgement.Outcome.FAILED)
        .exitCode;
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
        throw new BadInput(build + ": " + Contenders.plainly(e.toString()), e);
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
    console.err().println("rotakit: the JVM was told to exit before verification had ended");
    Runtime.getRuntime().halt(Judgement.Outcome.FAILED.exitCode);
  }

  private Entry check(RotationAlgorithm algorithm) {
    console.err().println("Verifying " + algorithm.getClass().getName());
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

  private static Stream<String> lines(Entry entry) {
    List<String> lines = new ArrayList<>(List.of(entry.summary));
    entry.failures.values().forEach(failure -> lines.addAll(failure.lines().toList()));
    if (!entry.unchecked.isEmpty()) {
      lines.add("Not checked to the end: rules " + entry.unchecked);
    }
    return lines.stream().map(Text::oneLine);
  }
}
