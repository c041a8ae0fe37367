package dev.rotakit.gate.cli;

import dev.rotakit.gate.checkout.Checkout;
import dev.rotakit.gate.checkout.Commit;
import dev.rotakit.gate.checkout.Tree;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.rotation.loading.Build;
import dev.rotakit.gate.run.Jvm;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Plans gates between the builds of one checkout. */
final class CheckoutGates {
  private final GateOptions options;
  private final Console console;
  private final Checkout checkout;
  private final Both<Jvm> jvms;

  CheckoutGates(GateOptions options, Console console, Checkout checkout) {
    this.options = options;
    this.console = console;
    this.checkout = checkout;
    if (checkout.hasPlugin()) {
      GateOnRotations.check(options, console);
    } else {
      GateOnBenchmarks.check(options, console);
      // It may come from a label that is meant for another job.
      console
          .given(List.of(GateOptions.ACCEPT_MOVES))
          .forEach(option -> console.warn(option + " " + GateOnBenchmarks.WHY_NOT));
    }
    jvms = options.sides.jvms();
  }

  /** The working tree, against the commit where it left the ref. */
  PlannedGate against(String ref) {
    Commit head = checkout.head();
    Commit base = checkout.mergeBase(checkout.commit("--against", ref), head);
    List<String> warnings =
        base.equals(head) && !checkout.hasUncommittedEdits() && !hasTwoJvms()
            ? List.of(
                "the baseline is HEAD itself, and no tracked file is edited; to gate the last commit, pass --against HEAD~1")
            : List.of();

    return between(
        new Both<>(checkout.treeOf(base), checkout.workingTree()),
        PlannedGate.Scope.whole(List.of("the working tree, from " + base), warnings));
  }

  boolean hasTwoJvms() {
    return jvms.differIn(jvm -> jvm);
  }

  PlannedGate between(Both<Tree> trees, PlannedGate.Scope scope) {
    if (checkout.hasPlugin()) {
      Both<Build> builds = trees.map(tree -> Build.checked(checkout.pluginOf(tree)));
      return new GateOnRotations(
          options, console, Optional.of(builds.baseline()), builds.candidate(), scope);
    }
    Both<BiFunction<Path, Path, Jvm>> inTheirFolders =
        jvms.with(
            options.sides.folders(),
            (jvm, given) ->
                (usual, here) ->
                    jvm.in(given.map(folder -> SideOptions.checked(folder, here)).orElse(usual)));
    return new GateOnBenchmarks(options, console, checkout.suitesOf(trees, inTheirFolders), scope);
  }
}
