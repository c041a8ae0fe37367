package dev.rotakit.gate.cli;

import dev.rotakit.gate.bisect.Comparer;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.Words;
import dev.rotakit.gate.jmh.BenchmarkPlan;
import dev.rotakit.gate.jmh.BenchmarkRun;
import dev.rotakit.gate.jmh.Shortcuts;
import dev.rotakit.gate.jmh.StoppedRuns;
import dev.rotakit.gate.jmh.Suite;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.list.TypedClassPath;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotation.Split;
import dev.rotakit.gate.run.Run;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import org.openjdk.jmh.annotations.Scope;

/** A gate on JMH benchmarks, as its options define it. */
final class GateOnBenchmarks implements PlannedGate {
  static final String WHY_NOT = "is for rotations, and has no effect on JMH benchmarks";

  /** One in each order of the sides. */
  private static final String ROUGH_PAIRS = "2";

  private final GateOptions options;
  private final Console console;
  private final Scope scope;
  private final BenchmarkPlan plan;
  private final BenchmarkRun run;

  GateOnBenchmarks(GateOptions options, Console console, List<Suite> suites, Scope scope) {
    this.options = options;
    this.console = console;
    this.scope = scope;
    JmhArgs args = jmhArgs(options);
    if (scope.effort() == Comparer.Effort.ROUGH) {
      args = args.over(List.of(List.of("-f", ROUGH_PAIRS)));
    }
    CompareRules rules =
        options.filters.rules(options.judging).expecting(options.expectations.parsed());
    plan =
        new BenchmarkPlan(
            suites, args, scope.names().isEmpty() ? rules : rules.only(scope.names()));
    plan.builds()
        .map(BenchmarkBuild::jvm)
        .distinct()
        .forEach(jvm -> jvm.requireThatItStarts(options.plugins.jvm.words()));
    run =
        new BenchmarkRun(
            plan,
            options.run.forks.settings(args, options.plugins.jvm, options.output.folder()),
            options.run.shard,
            options.measureAll,
            Optional.ofNullable(options.timeLimit),
            new Shortcuts(scope.pilots(), scope.effort() == Comparer.Effort.SCREENING));
  }

  /** Refuses what it can before anything is built. */
  static void check(GateOptions options, Console console) {
    console.refuse(GateOptions.FOR_ROTATIONS, WHY_NOT);
    if (options.dryRun) {
      console.refuse("has no effect with --dry-run", "--resume");
    }
    jmhArgs(options);
    options.filters.rules(options.judging).expecting(options.expectations.parsed());
  }

  private static JmhArgs jmhArgs(GateOptions options) {
    return JmhArgs.parse(Words.of(GateOptions.JMH_ARGS, options.jmhArgs));
  }

  /** On the two class paths that the options name. */
  static PlannedGate ofPaths(GateOptions options, Console console) {
    check(options, console);
    console.refuse(WHY_NOT, GateOptions.ACCEPT_MOVES);
    if (options.baseline.isEmpty()) {
      throw new BadInput(
          "--benchmarks needs --baseline, the earlier build of the same benchmarks; or --against, in a git checkout");
    }
    Suite suite =
        Suite.of(
            new Both<>(
                TypedClassPath.parse("--baseline", options.baseline),
                TypedClassPath.parse("--benchmarks", options.benchmarks)),
            options
                .sides
                .jvms()
                .with(
                    options.sides.folders(),
                    (jvm, folder) ->
                        folder
                            .map(given -> jvm.in(SideOptions.checked(given, jvm.folder())))
                            .orElse(jvm)));
    return new GateOnBenchmarks(
        options, console, List.of(suite), Scope.whole(List.of(), List.of()));
  }

  @Override
  public DryRun dryRun() {
    return run.dryRun(console.err()).after(scope.lines(), scope.warnings());
  }

  @Override
  public int perform(ToIntBiFunction<Results, Judgement> publish) {
    OutputFolder folder = options.output.folder();
    Optional<StoppedRuns> stopped =
        scope.isResumable()
            ? Optional.of(
                new StoppedRuns(folder, run.identity(), console.secrets(), options.resume))
            : Optional.empty();
    return new Run(
            console.commandLine(),
            console.secrets(),
            Split.DEFAULT_SEED,
            options.plugins.jvm.words(),
            options.run.shard,
            folder,
            console.err())
        .perform(
            plan.whole(),
            keep ->
                run.run(stopped, keep, scope.profiles(), console.err())
                    .after(scope.lines(), scope.warnings()),
            (results, judgement) -> {
              int exitCode = publish.applyAsInt(results, judgement);
              if (!run.ranOutOfTime()) {
                stopped.ifPresent(StoppedRuns::discard);
              }
              return exitCode;
            });
  }

  @Override
  public Page.Sections sections(Results results, Judgement judgement) {
    return Page.Sections.NONE;
  }
}
