package dev.rotakit.gate.cli;

import dev.rotakit.gate.checkout.Checkout;
import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.Forking;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "gate",
    description = {
      "Measure and judge: a git checkout's JMH benchmarks or rotation plugin against an earlier commit; any two builds of those; or rotations against budgets.",
      "Also takes options from rotakit.config at the checkout's root. Writes results.json, report.html, verdict.json, summary.md and junit.xml."
    })
final class GateCommand implements Callable<Integer>, Forking {
  @Option(
      names = "--against",
      paramLabel = "REF",
      description =
          "In a git checkout: gate the working tree against the last commit that it shares with this branch, tag or commit.")
  private @Nullable String against;

  @Mixin private CombinedOptions options;
  @Mixin private Console console;

  @Override
  public boolean loadsPlugins() {
    return against == null
        ? options.forBenchmarks.benchmarks.isEmpty()
        : options.checkout(console).hasPlugin();
  }

  @Override
  public Integer call() {
    options.shared.requireRoomForAVerdict();
    if (against == null) {
      return options.shared.publish(options.gateOnPaths(console), console);
    }
    try (Checkout checkout = options.checkout(console)) {
      return options.shared.publish(
          new CheckoutGates(options, console, checkout).against(against), console);
    }
  }
}
