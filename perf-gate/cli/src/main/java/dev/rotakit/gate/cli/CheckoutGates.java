package dev.rotakit.gate.cli;

import dev.rotakit.gate.benchmarks.Suite;
import dev.rotakit.gate.benchmarks.command.BenchmarkGate;
import dev.rotakit.gate.benchmarks.command.BenchmarkOptions;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.Pilot;
import dev.rotakit.gate.checkout.Checkout;
import dev.rotakit.gate.checkout.Commit;
import dev.rotakit.gate.checkout.SideChoice;
import dev.rotakit.gate.checkout.Tree;
import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.Gate;
import dev.rotakit.gate.command.Scope;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotations.command.RotationGate;
import dev.rotakit.gate.rotations.command.RotationOptions;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.run.Jvm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;

/** Plans gates between the builds of one checkout. */
final class CheckoutGates {
  private final CombinedOptions options;
  private final Console console;
  private final Checkout checkout;
  private final Both<SideChoice> choices;

  CheckoutGates(CombinedOptions options, Console console, Checkout checkout) {
    this.options = options;
    this.console = console;
    this.checkout = checkout;
    if (!checkout.hasPlugin()) {
      console.refuse(CombinedOptions.choosingRotations(), RotationOptions.NOT_FOR_BENCHMARKS);
      console
          .given(List.of(RotationOptions.ACCEPT_MOVES))
          .forEach(option -> console.warn(option + " " + RotationOptions.NOT_FOR_BENCHMARKS));
    }
    if (checkout.hasBenchmarks()) {
      options.forBenchmarks.check(options.shared, console);
    } else {
      console.refuse(
          BenchmarkOptions.names(), "is for JMH benchmarks, and only a plugin is gated here");
      RotationGate.check(options.shared);
    }
    choices = options.forBenchmarks.sides.choices();
  }

  /** The working tree, against its merge base with the ref. */
  Gate against(String ref) {
    Commit head = checkout.head();
    Commit base = checkout.mergeBase(checkout.commit("--against", ref), head);
    Both<Tree> trees = new Both<>(checkout.treeOf(base), checkout.workingTree());
    List<String> lines = new ArrayList<>(linesOn(new Both<>(base, "the working tree")));
    List<String> warnings = new ArrayList<>(checkout.warnings());
    if (trees.candidate().filesDifferingFrom(trees.baseline()).contains(Path.of(ConfigFile.NAME))) {
      lines.add("the gate's own options, in " + ConfigFile.NAME);
      warnings.add(
          0,
          ConfigFile.NAME
              + " differs from the baseline's, so this change has chosen how it is judged");
    }
    if (base.equals(head) && !checkout.hasUncommittedEdits() && !hasTwoJvms()) {
      warnings.add(
          "the baseline is HEAD itself, and no tracked file is edited; to gate the last commit, pass --against HEAD~1");
    }
    return between(trees, Scope.whole(lines, warnings), new HashMap<>());
  }

  /** For the top of a verdict. */
  static List<String> linesOn(Both<?> sides) {
    return List.of("candidate: " + sides.candidate(), "baseline: " + sides.baseline());
  }

  boolean hasTwoJvms() {
    return choices.differIn(choice -> choice.jdk().orElse(Jvm.OURS).with(choice.options()));
  }

  Gate between(Both<Tree> trees, Scope scope, Map<JmhRow.Key, Pilot.Plan> pilots) {
    if (!checkout.unlisted().isEmpty() && !console.has(List.of("--include"))) {
      throw new BadInput(
          checkout.unlisted().get(0) + ". Or name the benchmarks to gate with --include");
    }
    Optional<RotationGate> rotations =
        checkout
            .pluginsOf(trees)
            .map(classPaths -> classPaths.map(Build::checked))
            .map(
                builds ->
                    new RotationGate(
                        options.shared,
                        options.forRotations,
                        console,
                        Optional.of(builds.baseline()),
                        builds.candidate(),
                        scope));
    if (rotations.isEmpty()) {
      return new BenchmarkGate(
          options.shared,
          options.forBenchmarks,
          console,
          checkout.suitesOf(trees, choices),
          scope,
          pilots,
          Optional.empty());
    }
    List<String> others =
        scope.names().stream().filter(name -> !rotations.get().covers(name)).toList();
    if (!scope.names().isEmpty() && others.isEmpty()) {
      return rotations.get();
    }
    List<Suite> suites = checkout.suitesOf(trees, choices);
    return suites.isEmpty()
        ? rotations.get().alone()
        : new CombinedGate(
            rotations.get(),
            new BenchmarkGate(
                options.shared,
                options.forBenchmarks,
                console,
                suites,
                scope.rest(others),
                pilots,
                Optional.of(rotations.get()::picks)));
  }

  int perform(Gate gate, ToIntBiFunction<Results, Judgement> publish) {
    return options.shared.perform(gate, console, publish);
  }
}
