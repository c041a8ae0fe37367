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
import dev.rotakit.gate.rotation.measure.Memory;
import dev.rotakit.gate.rotation.measure.RotationProfiles;
import dev.rotakit.gate.rotation.plan.BudgetsFile;
import dev.rotakit.gate.rotation.plan.GatePlan;
import dev.rotakit.gate.rotation.plan.GatedCell;
import dev.rotakit.gate.rotation.plan.Selection;
import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.run.Run;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Scope;

/** A gate on rotation algorithms, as its options define it. */
final class GateOnRotations implements PlannedGate {
  private final GateOptions options;
  private final Console console;
  private final Build candidate;
  private final Scope scope;
  private final GatePlan whole;
  private final GatePlan plan;
  private final GatePlan mine;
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
    whole =
        baseline
            .map(build -> against(build, names, options, console))
            .orElseGet(() -> ofBudgets(names, options, console));
    warnings = new ArrayList<>(scope.warnings());
    plan = scope.names().isEmpty() ? whole : whole.only(scope.names());
    mine = plan.part(options.run.shard);
    settings = options.run.forks.settings(options.plugins.jvm, console);
  }

  /** For a run in which no other gate could meet what the user expects. */
  GateOnRotations alone() {
    warnings.addAll(options.expectations.parsed().check(this::picks, this::picks));
    return this;
  }

  boolean picks(Pattern pattern) {
    return whole.isPickedBy(pattern);
  }

  /** Whether a finding of this name would be its own. */
  boolean covers(String name) {
    return whole.covers(name);
  }

  /** Refuses what it can before anything is built, for a run with no benchmarks. */
  static void check(GateOptions options, Console console, String whyNot) {
    console.refuse(GateOptions.FOR_BENCHMARKS, whyNot);
    options.judging.tolerance();
    options.expectations.parsed();
  }

  /** On the builds that the options name. */
  static PlannedGate ofPaths(GateOptions options, Console console) {
    check(options, console, "needs --benchmarks");
    Build candidate = options.plugins.build();
    Optional<Build> baseline =
        Optional.of(options.baseline).filter(paths -> !paths.isEmpty()).map(Build::parse);
    return new GateOnRotations(
            options, console, baseline, candidate, Scope.whole(List.of(), List.of()))
        .alone();
  }

  private static GatePlan ofBudgets(
      AlgorithmNames candidate, GateOptions options, Console console) {
    Selection wanted = options.run.selection(candidate);
    console
        .given(List.of("--tolerance", "--accept-moves", "--measure-all", "--allow-missing"))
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
                options.judging.generalTolerance(),
                accepted,
                options.measureAll,
                options.filters.allowsMissing,
                options.expectations.parsed()));
    return options.budgets == null
        ? plan
        : plan.and(GatePlan.ofBudgets(options.budgets, candidate, wanted));
  }

  @Override
  public DryRun dryRun(Optional<Duration> timeLimit) {
    return mine.dryRun().after(scope.lines(), warnings);
  }

  @Override
  public Run.Whole prepare() {
    List<Cell> cells = plan.cells().stream().map(GatedCell::cell).toList();
    Memory.requireRoomFor(cells, Machine.memoryBytes());
    return new Run.Whole(cells, plan.identity(), true, options.judging.inconclusiveMeans);
  }

  @Override
  public Run.Measured measure(Optional<Duration> timeLimit, Consumer<Run.Measured> keep) {
    Run.Measured measured =
        Gate.run(mine, plan, settings, timeLimit, console.err()).after(scope.lines(), warnings);
    return scope.profiles()
        ? RotationProfiles.addTo(measured, mine, settings, console.err())
        : measured;
  }

  @Override
  public Page.Sections sections(Results results, Judgement judgement) {
    return RotationSections.of(results, judgement, Plugins.load(candidate).loader());
  }
}
