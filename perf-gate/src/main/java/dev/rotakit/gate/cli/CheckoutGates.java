package dev.rotakit.gate.cli;

import dev.rotakit.gate.checkout.Checkout;
import dev.rotakit.gate.checkout.Commit;
import dev.rotakit.gate.checkout.SideChoice;
import dev.rotakit.gate.checkout.Tree;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.jmh.Suite;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotation.loading.Build;
import dev.rotakit.gate.run.Jvm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;

/** Plans gates between the builds of one checkout. */
final class CheckoutGates {
  private final GateOptions options;
  private final Console console;
  private final Checkout checkout;
  private final Both<SideChoice> choices;

  CheckoutGates(GateOptions options, Console console, Checkout checkout) {
    this.options = options;
    this.console = console;
    this.checkout = checkout;
    if (!checkout.hasPlugin()) {
      console.refuse(GateOptions.FOR_ROTATIONS, GateOnBenchmarks.WHY_NOT);
      // It may come from a label that is meant for another job.
      console
          .given(List.of(GateOptions.ACCEPT_MOVES))
          .forEach(option -> console.warn(option + " " + GateOnBenchmarks.WHY_NOT));
    }
    if (checkout.hasBenchmarks()) {
      GateOnBenchmarks.check(options, console);
    } else {
      GateOnRotations.check(
          options, console, "is for JMH benchmarks, and only a plugin is gated here");
    }
    choices = options.sides.choices();
  }

  /** The working tree, against the commit where it left the ref. */
  PlannedGate against(String ref) {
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
    return between(trees, PlannedGate.Scope.whole(lines, warnings));
  }

  /** For the top of a verdict. */
  static List<String> linesOn(Both<?> sides) {
    return List.of("candidate: " + sides.candidate(), "baseline: " + sides.baseline());
  }

  boolean hasTwoJvms() {
    return choices.differIn(choice -> choice.jdk().orElse(Jvm.OURS).with(choice.options()));
  }

  PlannedGate between(Both<Tree> trees, PlannedGate.Scope scope) {
    if (!checkout.unlisted().isEmpty() && console.given(List.of("--include")).findAny().isEmpty()) {
      throw new BadInput(
          checkout.unlisted().get(0) + ". Or name the benchmarks to gate with --include");
    }
    Optional<GateOnRotations> rotations =
        checkout
            .pluginsOf(trees)
            .map(classPaths -> classPaths.map(Build::checked))
            .map(
                builds ->
                    new GateOnRotations(
                        options,
                        console,
                        Optional.of(builds.baseline()),
                        builds.candidate(),
                        scope));
    if (rotations.isEmpty()) {
      return new GateOnBenchmarks(
          options, console, checkout.suitesOf(trees, choices), scope, rotations);
    }
    List<String> others =
        scope.names().stream().filter(name -> !rotations.get().covers(name)).toList();
    if (!scope.names().isEmpty() && others.isEmpty()) {
      return rotations.get();
    }
    List<Suite> suites = checkout.suitesOf(trees, choices);
    return suites.isEmpty()
        ? rotations.get().alone()
        : new GateOnBoth(
            rotations.get(),
            new GateOnBenchmarks(options, console, suites, scope.only(others).silent(), rotations));
  }

  int perform(PlannedGate gate, ToIntBiFunction<Results, Judgement> publish) {
    return options.perform(gate, console, publish);
  }
}
