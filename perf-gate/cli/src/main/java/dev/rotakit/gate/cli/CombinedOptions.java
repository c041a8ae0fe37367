package dev.rotakit.gate.cli;

import dev.rotakit.gate.benchmarks.command.BenchmarkGate;
import dev.rotakit.gate.benchmarks.command.BenchmarkOptions;
import dev.rotakit.gate.benchmarks.command.SideOptions;
import dev.rotakit.gate.checkout.Checkout;
import dev.rotakit.gate.checkout.Recipe;
import dev.rotakit.gate.command.Commands;
import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.Gate;
import dev.rotakit.gate.command.GateOptions;
import dev.rotakit.gate.rotations.command.RotationGate;
import dev.rotakit.gate.rotations.command.RotationOptions;
import dev.rotakit.gate.run.Jvm;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code gate} and {@code bisect}: those of both gates, and of a checkout. */
final class CombinedOptions {
  @Option(
      names = "--build",
      paramLabel = "COMMAND",
      description =
          "In a checkout: builds a side, where Maven's or Gradle's usual way does not. --benchmarks or --plugin then says what it makes, from each side's copy of this folder.")
  private @Nullable String build;

  @Mixin GateOptions shared;
  @Mixin BenchmarkOptions forBenchmarks;
  @Mixin RotationOptions forRotations;

  /** All but one that may come from a label, which is meant for another job. */
  static List<String> choosingRotations() {
    return RotationOptions.names().stream()
        .filter(name -> !name.equals(RotationOptions.ACCEPT_MOVES))
        .toList();
  }

  /** On the builds that the options name. */
  Gate gateOnPaths(Console console) {
    console.refuse("needs --against", "--build");
    if (forBenchmarks.benchmarks.isEmpty()) {
      console.refuse(BenchmarkOptions.names(), "needs --benchmarks");
      return RotationGate.ofPaths(shared, forRotations, console);
    }
    console.refuse(RotationOptions.names(), RotationOptions.NOT_FOR_BENCHMARKS);
    return BenchmarkGate.ofPaths(shared, forBenchmarks, console);
  }

  /** Around the current folder. It builds nothing yet. */
  Checkout checkout(Console console) {
    console.refuse(
        List.of("--baseline"), "has no effect in a checkout, where a commit is the baseline");
    List<String> benchmarks = forBenchmarks.benchmarks;
    List<String> plugins = forRotations.plugins.asGiven();
    // Options for one kind alone leave the other out only if they choose what is gated.
    boolean choosesBenchmarks =
        console.has(List.of("--include")) || console.has(Commands.namesIn(new SideOptions()));
    boolean wantsPlugin =
        benchmarks.isEmpty() && (!choosesBenchmarks || console.has(choosingRotations()));
    boolean wantsBenchmarks =
        !benchmarks.isEmpty()
            || (plugins.isEmpty()
                && (!console.has(List.of("--algorithms"))
                    || console.has(BenchmarkOptions.names())));
    return new Checkout(
        Jvm.OURS.folder(),
        new Recipe(
            Optional.ofNullable(build),
            wantsPlugin,
            wantsBenchmarks,
            benchmarks.isEmpty() ? plugins : benchmarks,
            !shared.judging.allowsMissing),
        console.err());
  }
}
