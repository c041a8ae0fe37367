package dev.rotakit.gate.benchmarks.command;

import dev.rotakit.gate.benchmarks.BenchmarkPlan;
import dev.rotakit.gate.benchmarks.BenchmarkRun;
import dev.rotakit.gate.benchmarks.Shortcuts;
import dev.rotakit.gate.benchmarks.StoppedRuns;
import dev.rotakit.gate.benchmarks.Suite;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.Pilot;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.TypedClassPath;
import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.Effort;
import dev.rotakit.gate.command.ForkOptions;
import dev.rotakit.gate.command.Gate;
import dev.rotakit.gate.command.GateOptions;
import dev.rotakit.gate.command.Scope;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.run.Jvm;
import dev.rotakit.gate.run.Run;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A gate on JMH benchmarks, as its options define it. */
public final class BenchmarkGate implements Gate {
  /** One in each order of the sides. */
  private static final String ROUGH_PAIRS = "2";

  private final GateOptions shared;
  private final BenchmarkOptions options;
  private final Console console;
  private final Scope scope;
  private final Map<JmhRow.Key, Pilot.Plan> pilots;
  private final BenchmarkPlan plan;
  private final JmhSettings settings;
  private Optional<StoppedRuns> stopped = Optional.empty();
  private boolean ranOutOfTime;

  /**
   * Plans it, and times nothing yet.
   *
   * @param pilots what the pilots of earlier gates chose, to which this one adds
   * @param beside whether a pattern picks anything in another gate of the same run, if there is one
   */
  public BenchmarkGate(
      GateOptions shared,
      BenchmarkOptions options,
      Console console,
      List<Suite> suites,
      Scope scope,
      Map<JmhRow.Key, Pilot.Plan> pilots,
      Optional<Predicate<Pattern>> beside) {
    this.shared = shared;
    this.options = options;
    this.console = console;
    this.scope = scope;
    this.pilots = pilots;
    JmhArgs args = options.jmhArgs();
    if (scope.effort() == Effort.ROUGH) {
      args = args.over(List.of(List.of("-f", ROUGH_PAIRS)));
    }
    CompareRules rules = options.rules(shared);
    plan =
        new BenchmarkPlan(
            suites, args, scope.names().isEmpty() ? rules : rules.only(scope.names()), beside);
    ForkOptions forks = shared.run.forks;
    plan.builds()
        .map(BenchmarkBuild::jvm)
        .distinct()
        .forEach(jvm -> jvm.requireThatItStarts(forks.jvm.words()));
    settings =
        new JmhSettings(
            args, forks.jvm.words(), forks.timeout(), Optional.of(shared.run.output.folder()));
  }

  /** On the two class paths that the options name. */
  public static Gate ofPaths(GateOptions shared, BenchmarkOptions options, Console console) {
    options.check(shared, console);
    if (shared.baseline.isEmpty()) {
      throw new BadInput(
          "--benchmarks needs --baseline, the earlier build of the same benchmarks; or --against, in a git checkout");
    }
    Suite suite =
        Suite.of(
            new Both<>(
                TypedClassPath.parse("--baseline", shared.baseline),
                TypedClassPath.parse("--benchmarks", options.benchmarks)),
            options.sides.choices().map(choice -> choice.jvmIn(Jvm.OURS.folder())),
            Optional.empty());
    return new BenchmarkGate(
        shared, options, console, List.of(suite), Scope.WHOLE, new HashMap<>(), Optional.empty());
  }

  private BenchmarkRun run(Optional<Duration> timeLimit) {
    return new BenchmarkRun(
        plan,
        settings,
        shared.run.shard,
        shared.measureAll,
        timeLimit,
        new Shortcuts(pilots, scope.effort() == Effort.SCREENING));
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
                  shared.run.output.folder(),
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
