package dev.rotakit.gate.cli;

import dev.rotakit.gate.bisect.Comparer;
import dev.rotakit.gate.io.BadInput;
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
import dev.rotakit.gate.jmh.run.JmhSettings;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.run.Jvm;
import dev.rotakit.gate.run.Run;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
  private final JmhSettings settings;
  private Optional<StoppedRuns> stopped = Optional.empty();
  private boolean ranOutOfTime;

  GateOnBenchmarks(
      GateOptions options,
      Console console,
      List<Suite> suites,
      Scope scope,
      Optional<GateOnRotations> beside) {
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
            suites,
            args,
            scope.names().isEmpty() ? rules : rules.only(scope.names()),
            beside.map(rotations -> rotations::picks));
    plan.builds()
        .map(BenchmarkBuild::jvm)
        .distinct()
        .forEach(jvm -> jvm.requireThatItStarts(options.plugins.jvm.words()));
    settings = options.run.forks.settings(args, options.plugins.jvm, options.output.folder());
  }

  private BenchmarkRun run(Optional<Duration> timeLimit) {
    return new BenchmarkRun(
        plan,
        settings,
        options.run.shard,
        options.measureAll,
        timeLimit,
        new Shortcuts(scope.pilots(), scope.effort() == Comparer.Effort.SCREENING));
  }

  /** Refuses what it can before anything is built. */
  static void check(GateOptions options, Console console) {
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
    console.refuse(GateOptions.FOR_ROTATIONS, WHY_NOT);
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
            options.sides.choices().map(choice -> choice.jvmIn(Jvm.OURS.folder())),
            Optional.empty());
    return new GateOnBenchmarks(
        options, console, List.of(suite), Scope.whole(List.of(), List.of()), Optional.empty());
  }

  @Override
  public DryRun dryRun(Optional<Duration> timeLimit) {
    return run(timeLimit).dryRun(console.err()).after(scope.lines(), scope.warnings());
  }

  @Override
  public Run.Whole prepare() {
    if (scope.isResumable()) {
      stopped =
          Optional.of(
              new StoppedRuns(
                  options.output.folder(),
                  run(Optional.empty()).identity(),
                  console.secrets().and(jvmOptions()),
                  options.resume));
    }
    return plan.whole();
  }

  @Override
  public Run.Measured measure(Optional<Duration> timeLimit, Consumer<Run.Measured> keep) {
    BenchmarkRun run = run(timeLimit);
    Run.Measured measured = run.run(stopped, keep, scope.profiles(), console.err());
    ranOutOfTime = run.ranOutOfTime();
    return measured.after(scope.lines(), scope.warnings());
  }

  @Override
  public void finish() {
    stopped.filter(unused -> !ranOutOfTime).ifPresent(StoppedRuns::discard);
  }

  @Override
  public Stream<String> jvmOptions() {
    return plan.builds().flatMap(BenchmarkBuild::jvmOptions);
  }

  @Override
  public Page.Sections sections(Results results, Judgement judgement) {
    return Page.Sections.NONE;
  }
}
