package dev.rotakit.gate.cli;

import dev.rotakit.gate.checkout.Checkout;
import dev.rotakit.gate.io.ReportFile;
import dev.rotakit.gate.report.DryRun;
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
final class GateCommand implements Callable<Integer>, Relaunch.Forking {
  @Option(
      names = "--against",
      paramLabel = "REF",
      description =
          "In a git checkout: build the working tree and the commit where it left this branch, tag or commit, and gate the one against the other.")
  private @Nullable String against;

  @Mixin private GateOptions options;
  @Mixin private Console console;

  @Override
  public boolean loadsPlugins() {
    return against == null ? options.benchmarks.isEmpty() : options.checkout(console).hasPlugin();
  }

  @Override
  public Integer call() {
    if (!options.dryRun) {
      options.output.requireRoomForAVerdict(ReportFile.RESULTS);
    }
    if (against == null) {
      console.refuse("needs --against", "--build");
      return run(
          loadsPlugins()
              ? GateOnRotations.ofPaths(options, console)
              : GateOnBenchmarks.ofPaths(options, console));
    }
    try (Checkout checkout = options.checkout(console)) {
      return run(new CheckoutGates(options, console, checkout).against(against));
    }
  }

  private int run(PlannedGate gate) {
    if (options.dryRun) {
      DryRun dry = gate.dryRun(options.timeLimit());
      dry.warnings().forEach(console::warn);
      console.print(dry.text(), dry.json());
      return 0;
    }
    options.output.folder().deleteArguments();
    return options.perform(
        gate,
        console,
        (results, judgement) ->
            options.output.publishVerdict(
                results, judgement, console, () -> gate.sections(results, judgement)));
  }
}
