package dev.rotakit.gate.cli;

import dev.rotakit.gate.checkout.Checkout;
import dev.rotakit.gate.checkout.Recipe;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.run.Jvm;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code gate} and {@code bisect} share. */
final class GateOptions {
  static final String JMH_ARGS = "--jmh-args";

  static final String ACCEPT_MOVES = "--accept-moves";
  static final List<String> FOR_BENCHMARKS =
      Stream.concat(
              Stream.of("--benchmarks", JMH_ARGS, "--include", "--exclude", "--resume"),
              SideOptions.NAMES.stream())
          .toList();

  private static final List<String> CHOOSING_BENCHMARKS =
      Stream.concat(Stream.of("--include"), SideOptions.NAMES.stream()).toList();
  static final List<String> FOR_ROTATIONS =
      List.of("--budgets", "--algorithms", "--types", "--sizes", "--splits", "--plugin", "--seed");

  @Option(
      names = "--build",
      paramLabel = "COMMAND",
      description =
          "In a checkout: builds a side, where Maven's or Gradle's usual way does not. --benchmarks or --plugin then says what it makes, from each side's copy of this folder.")
  @Nullable String build;

  @Option(
      names = "--budgets",
      paramLabel = "FILE",
      description =
          "Default without --baseline, inside a Rotakit checkout: perf-gate/budgets.json.")
  @Nullable Path budgets;

  @Option(
      names = "--baseline",
      paramLabel = "JAR",
      description =
          "The earlier version: a plugin jar, a classes folder or a rotakit.jar; or the earlier build of --benchmarks. May be repeated.")
  List<String> baseline = new ArrayList<>();

  @Option(
      names = "--benchmarks",
      paramLabel = "PATH",
      description =
          "Gate these JMH benchmarks, and no rotations: a shaded jar, a class path with its own JMH, or @FILE for a file that holds one. May be repeated.")
  List<String> benchmarks = new ArrayList<>();

  @Option(
      names = JMH_ARGS,
      paramLabel = "OPTIONS",
      description =
          "JMH's own options, for both sides of --benchmarks, as in --jmh-args=\"-p size=1000\".")
  List<String> jmhArgs = new ArrayList<>();

  @Option(
      names = ACCEPT_MOVES,
      split = ",",
      paramLabel = "NAME",
      description =
          "Algorithms whose rise in moves, scratch or allocation over the baseline is intended.")
  List<String> acceptMoves = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description =
          "Start no extra forks past this (default: twice the time of the first ten, and at least 8m). With --benchmarks the default is three times, and a limit that is too short for all goes to those that look slowest; the rest are unmeasured.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--measure-all",
      description =
          "Also time algorithms or benchmarks that reach nothing that differs from the baseline.")
  boolean measureAll;

  @Option(
      names = "--dry-run",
      description =
          "Say what differs, what would be timed and why, and with --benchmarks for how long. Time nothing, and write no file.")
  boolean dryRun;

  @Option(
      names = "--resume",
      description =
          "With --benchmarks: go on with the run in --out that was stopped or ran out of time, if the builds, options and machine are the same.")
  boolean resume;

  @Mixin RunOptions run;
  @Mixin FilterOptions filters;
  @Mixin JudgingOptions judging;
  @Mixin ExpectationOptions expectations;
  @Mixin SideOptions sides;
  @Mixin PluginOptions plugins;
  @Mixin OutputOptions output;

  /** Around the current folder. It builds nothing yet. */
  Checkout checkout(Console console) {
    console.refuse(
        List.of("--baseline"), "has no effect in a checkout, where a commit is the baseline");
    // Options for one kind alone leave the other out only if they choose what is gated.
    boolean namesPlugin = !plugins.asGiven().isEmpty();
    boolean wantsPlugin =
        benchmarks.isEmpty()
            && (console.given(CHOOSING_BENCHMARKS).findAny().isEmpty()
                || console.given(FOR_ROTATIONS).findAny().isPresent());
    boolean wantsBenchmarks =
        !benchmarks.isEmpty()
            || (!namesPlugin
                && (console.given(List.of("--algorithms")).findAny().isEmpty()
                    || console.given(FOR_BENCHMARKS).findAny().isPresent()));
    return new Checkout(
        Jvm.OURS.folder(),
        new Recipe(
            Optional.ofNullable(build),
            wantsPlugin,
            wantsBenchmarks,
            benchmarks.isEmpty() ? plugins.asGiven() : benchmarks,
            !filters.allowsMissing),
        console.err());
  }

  Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the exit code that {@code publish} gives. */
  int perform(PlannedGate gate, Console console, ToIntBiFunction<Results, Judgement> publish) {
    return run.run(plugins.jvm.words(), console.secrets().and(gate.jvmOptions()), output, console)
        .perform(
            gate.prepare(),
            keep -> gate.measure(timeLimit(), keep),
            (results, judgement) -> {
              int exitCode = publish.applyAsInt(results, judgement);
              gate.finish();
              return exitCode;
            });
  }
}
