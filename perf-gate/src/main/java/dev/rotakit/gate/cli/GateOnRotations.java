package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.charts.RotationSections;
import dev.rotakit.gate.rotation.driver.AlgorithmNames;
import dev.rotakit.gate.rotation.loading.Build;
import dev.rotakit.gate.rotation.loading.Plugins;
import dev.rotakit.gate.rotation.measure.CellSettings;
import dev.rotakit.gate.rotation.measure.Gate;
import dev.rotakit.gate.rotation.measure.RotationProfiles;
import dev.rotakit.gate.rotation.plan.BudgetsFile;
import dev.rotakit.gate.rotation.plan.GatePlan;
import dev.rotakit.gate.rotation.plan.GatedCell;
import dev.rotakit.gate.rotation.plan.Selection;
import dev.rotakit.gate.run.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Scope;

/** A gate on rotation algorithms, as its options define it. */
final class GateOnRotations implements PlannedGate {
  private final GateOptions options;
  private final Console console;
  private final Build candidate;
  private final Scope scope;
  private final GatePlan plan;
  private final List<String> warnings;
  private final CellSettings settings;

  GateOnRotations(
      GateOptions options,
      Console console,
      Optional<Build> baseline,
      Build candidate,
      Scope scope) {
    this.options = options;
    this.console = console;
    this.candidate = candidate;
    this.scope = scope;
    AlgorithmNames names = new AlgorithmNames(candidate, console::warn);
    GatePlan whole =
        baseline
            .map(build -> against(build, names, options, console))
            .orElseGet(() -> ofBudgets(names, options, console));
    warnings =
        Stream.concat(
                scope.warnings().stream(), whole.check(options.expectations.parsed()).stream())
            .toList();
    plan = scope.names().isEmpty() ? whole : whole.only(scope.names());
    settings = options.run.forks.settings(options.plugins.jvm, console);
  }

  /** Refuses what it can before anything is built. */
  static void check(GateOptions options, Console console) {
    console.refuse(GateOptions.FOR_BENCHMARKS, "needs --benchmarks");
    options.judging.tolerance();
    options.expectations.parsed();
  }

  /** On the builds that the options name. */
  static PlannedGate ofPaths(GateOptions options, Console console) {
    check(options, console);
    Build candidate = options.plugins.build();
    Optional<Build> baseline =
        Optional.of(options.baseline).filter(paths -> !paths.isEmpty()).map(Build::parse);
    return new GateOnRotations(
        options, console, baseline, candidate, Scope.whole(List.of(), List.of()));
  }

  private static GatePlan ofBudgets(
      AlgorithmNames candidate, GateOptions options, Console console) {
    Selection wanted = options.run.selection(candidate);
    console
        .given(List.of("--tolerance", "--accept-moves", "--measure-all"))
        .forEach(option -> console.warn(option + " has no effect without --baseline"));
    Path file =
        Optional.ofNullable(options.budgets)
            .or(() -> BudgetsFile.around(Path.of("")))
            .orElseThrow(
                () ->
                    new BadInput(
                        "gate needs something to judge by: pass --budgets FILE, --baseline JAR or, in a git checkout, --against REF"));
    return GatePlan.ofBudgets(file, candidate, wanted);
  }

  private static GatePlan against(
      Build baseline, AlgorithmNames candidate, GateOptions options, Console console) {
    Selection wanted = options.run.selection(candidate);
    List<String> accepted =
        options.acceptMoves.stream().map(candidate::resolve).map(Cell::baseName).toList();
    GatePlan plan =
        GatePlan.ofBaseline(
            new AlgorithmNames(baseline, console::warn),
            candidate,
            wanted,
            new GatePlan.BaselineRules(
                options.judging.tolerance(),
                accepted,
                options.measureAll,
                options.expectations.parsed()));
    return options.budgets == null
        ? plan
        : plan.and(GatePlan.ofBudgets(options.budgets, candidate, wanted));
  }

  @Override
  public DryRun dryRun() {
    return plan.part(options.run.shard).dryRun().after(scope.lines(), warnings);
  }

  @Override
  public int perform(ToIntBiFunction<Results, Judgement> publish) {
    GatePlan mine = plan.part(options.run.shard);
    List<Cell> cells = plan.cells().stream().map(GatedCell::cell).toList();
    return options
        .run
        .run(cells, settings, options.output, console)
        .perform(
            new Run.Whole(cells, plan.identity(), true, options.judging.inconclusiveMeans),
            unused -> {
              Run.Measured measured =
                  Gate.run(
                          mine,
                          plan,
                          settings,
                          Optional.ofNullable(options.timeLimit),
                          console.err())
                      .after(scope.lines(), warnings);
              return scope.profiles()
                  ? RotationProfiles.addTo(measured, mine, settings, console.err())
                  : measured;
            },
            publish);
  }

  @Override
  public Page.Sections sections(Results results, Judgement judgement) {
    return RotationSections.of(results, judgement, Plugins.load(candidate).loader());
  }
}
