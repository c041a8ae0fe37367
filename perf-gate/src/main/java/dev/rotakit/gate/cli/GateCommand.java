package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.jmh.BenchmarkPlan;
import dev.rotakit.gate.jmh.BenchmarkRun;
import dev.rotakit.gate.jmh.StoredForks;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.list.TypedClassPath;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.jmh.run.JmhSettings;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.Split;
import dev.rotakit.gate.rotation.driver.AlgorithmNames;
import dev.rotakit.gate.rotation.loading.Build;
import dev.rotakit.gate.rotation.measure.ForkSettings;
import dev.rotakit.gate.rotation.measure.Gate;
import dev.rotakit.gate.rotation.measure.RotationProfiles;
import dev.rotakit.gate.rotation.plan.BudgetsFile;
import dev.rotakit.gate.rotation.plan.GatePlan;
import dev.rotakit.gate.rotation.plan.GatedCell;
import dev.rotakit.gate.rotation.plan.Selection;
import dev.rotakit.gate.run.Run;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "gate",
    description = {
      "Measure and judge: rotations against budgets, a baseline build or both; or, with --benchmarks, any JMH benchmarks against a baseline build.",
      "Writes results.json, report.html, verdict.json, summary.md and junit.xml."
    })
final class GateCommand implements Callable<Integer>, Relaunch.Forking {
  private static final String JMH_ARGS = "--jmh-args";

  @Option(
      names = "--budgets",
      paramLabel = "FILE",
      description =
          "Default without --baseline, inside a Rotakit checkout: perf-gate/budgets.json.")
  private @Nullable Path budgets;

  @Option(
      names = "--baseline",
      paramLabel = "JAR",
      description =
          "The earlier version: a plugin jar, a classes folder or a rotakit.jar; or the earlier build of --benchmarks. May be repeated.")
  private List<String> baseline = new ArrayList<>();

  @Option(
      names = "--benchmarks",
      paramLabel = "PATH",
      description =
          "Gate these JMH benchmarks, and no rotations: a shaded jar, or a class path with its own JMH. May be repeated.")
  private List<String> benchmarks = new ArrayList<>();

  @Option(
      names = JMH_ARGS,
      paramLabel = "OPTIONS",
      description =
          "JMH's own options, for both sides of --benchmarks, as in --jmh-args=\"-p size=1000\".")
  private List<String> jmhArgs = new ArrayList<>();

  @Option(
      names = "--accept-moves",
      split = ",",
      paramLabel = "NAME",
      description =
          "Algorithms whose rise in moves, scratch or allocation over the baseline is intended.")
  private List<String> acceptMoves = new ArrayList<>();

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
  private boolean measureAll;

  @Option(
      names = "--dry-run",
      description =
          "Say what differs, what would be timed and why, and with --benchmarks for how long. Time nothing, and write no file.")
  private boolean dryRun;

  @Option(
      names = "--resume",
      description =
          "With --benchmarks: go on with the run in --out that was stopped or ran out of time, if the builds, options and machine are the same.")
  private boolean resume;

  @Mixin private RunOptions options;
  @Mixin private FilterOptions filters;
  @Mixin private JudgingOptions judging;
  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;

  @Mixin private Console console;

  @Override
  public Integer call() {
    return benchmarks.isEmpty() ? gateRotations() : gateBenchmarks();
  }

  private int gateBenchmarks() {
    console.refuse(
        "is for rotations, and has no effect with --benchmarks",
        "--budgets",
        "--accept-moves",
        "--algorithms",
        "--types",
        "--sizes",
        "--splits",
        "--plugin",
        "--seed");
    if (baseline.isEmpty()) {
      throw new BadInput("--benchmarks needs --baseline: the earlier build of the same benchmarks");
    }
    JmhArgs args = JmhArgs.parse(JvmOptions.words(JMH_ARGS, jmhArgs));
    Both<TypedClassPath> builds =
        new Both<>(
            TypedClassPath.parse("--baseline", baseline),
            TypedClassPath.parse("--benchmarks", benchmarks));
    BenchmarkPlan plan = new BenchmarkPlan(builds, args, filters.rules(judging));
    JmhSettings settings = options.forks.settings(args, plugins.jvm);
    BenchmarkRun run =
        new BenchmarkRun(plan, settings, options.shard, measureAll, Optional.ofNullable(timeLimit));
    if (dryRun) {
      console.refuse("has no effect with --dry-run", "--resume");
      return print(run.dryRun(console.err()));
    }
    StoredForks store = new StoredForks(output.folder(), run.identity(), resume);
    return new Run(
            console.commandLine(),
            Split.DEFAULT_SEED,
            settings.jvmArgs(),
            options.shard,
            output.folder(),
            console.err())
        .perform(
            plan.whole(),
            keep -> run.run(Optional.of(store), keep, console.err()),
            (results, judgement) -> {
              int exitCode = publish(results, judgement);
              if (!run.ranOutOfTime()) {
                store.discard();
              }
              return exitCode;
            });
  }

  private int print(DryRun dry) {
    dry.warnings().forEach(console::warn);
    console.print(dry.text(), dry.json());
    return 0;
  }

  private int publish(Results results, Judgement judgement) {
    return output.publishVerdict(results, judgement, console, plugins.load().loader());
  }

  private int gateRotations() {
    console.refuse(
        "needs --benchmarks", JMH_ARGS, "--include", "--exclude", "--allow-missing", "--resume");
    GatePlan plan = plan();
    ForkSettings settings = options.forks.settings(plugins.jvm, console);
    GatePlan mine = plan.part(options.shard);
    if (dryRun) {
      return print(mine.dryRun());
    }
    List<Cell> cells = plan.cells().stream().map(GatedCell::cell).toList();
    return options
        .run(cells, settings, output, console)
        .perform(
            new Run.Whole(cells, plan.identity(), true, judging.inconclusiveMeans),
            unused ->
                RotationProfiles.addTo(
                    Gate.run(mine, plan, settings, Optional.ofNullable(timeLimit), console.err()),
                    mine,
                    settings,
                    console.err()),
            this::publish);
  }

  private GatePlan plan() {
    double tolerance = judging.tolerance();
    AlgorithmNames candidate = new AlgorithmNames(plugins.build(), console::warn);
    Selection wanted = options.selection(candidate);
    if (baseline.isEmpty()) {
      console
          .given("--tolerance", "--accept-moves", "--measure-all")
          .forEach(option -> console.warn(option + " has no effect without --baseline"));
      Path file =
          Optional.ofNullable(budgets)
              .or(() -> BudgetsFile.around(Path.of("")))
              .orElseThrow(
                  () ->
                      new BadInput(
                          "gate needs something to judge by: pass --budgets FILE, --baseline JAR or both"));
      return GatePlan.ofBudgets(file, candidate, wanted);
    }
    List<String> accepted =
        acceptMoves.stream().map(candidate::resolve).map(Cell::baseName).toList();
    GatePlan plan =
        GatePlan.ofBaseline(
            new AlgorithmNames(
                Build.checked(baseline.stream().map(Path::of).toList()), console::warn),
            candidate,
            wanted,
            new GatePlan.BaselineRules(tolerance, accepted, measureAll));
    return budgets == null ? plan : plan.and(GatePlan.ofBudgets(budgets, candidate, wanted));
  }
}
