package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.Gate;
import dev.rotakit.gate.command.GateOptions;
import dev.rotakit.gate.command.Scope;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.charts.RotationSections;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.loading.Plugins;
import dev.rotakit.gate.rotations.measure.CellSettings;
import dev.rotakit.gate.rotations.measure.CellTimer;
import dev.rotakit.gate.rotations.measure.Memory;
import dev.rotakit.gate.rotations.measure.RotationProfiles;
import dev.rotakit.gate.rotations.plan.BudgetsFile;
import dev.rotakit.gate.rotations.plan.CellPlan;
import dev.rotakit.gate.rotations.plan.GatedCell;
import dev.rotakit.gate.rotations.plan.Selection;
import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.run.Run;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A gate on rotation algorithms, as its options define it. */
public final class RotationGate implements Gate {
  private final GateOptions shared;
  private final Console console;
  private final Build candidate;
  private final Scope scope;
  private final CellPlan whole;
  private final CellPlan plan;
  private final CellPlan mine;
  private final List<String> warnings;
  private final CellSettings settings;

  public RotationGate(
      GateOptions shared,
      RotationOptions options,
      Console console,
      Optional<Build> baseline,
      Build candidate,
      Scope scope) {
    this.shared = shared;
    this.console = console;
    this.candidate = candidate;
    this.scope = scope;
    AlgorithmNames names = new AlgorithmNames(candidate, console::warn);
    whole =
        baseline
            .map(build -> against(build, names, shared, options, console))
            .orElseGet(() -> ofBudgets(names, options, console));
    warnings = new ArrayList<>(scope.warnings());
    plan = scope.names().isEmpty() ? whole : whole.only(scope.names());
    mine = plan.part(shared.run.shard);
    settings = options.cells.seed.settings(shared.run.forks, console);
  }

  /** For a run in which no other gate could meet what the user expects. */
  public RotationGate alone() {
    warnings.addAll(shared.expectations.parsed().check(this::picks, this::picks));
    return this;
  }

  public boolean picks(Pattern pattern) {
    return whole.isPickedBy(pattern);
  }

  /** Whether a finding of this name would be its own. */
  public boolean covers(String name) {
    return whole.covers(name);
  }

  /** Refuses what it can before anything is built, for a run with no benchmarks. */
  public static void check(GateOptions shared) {
    shared.judging.tolerance();
    shared.expectations.parsed();
  }

  /** On the builds that the options name. */
  public static Gate ofPaths(GateOptions shared, RotationOptions options, Console console) {
    check(shared);
    Build candidate = options.plugins.build();
    Optional<Build> baseline =
        Optional.of(shared.baseline).filter(paths -> !paths.isEmpty()).map(Build::parse);
    return new RotationGate(shared, options, console, baseline, candidate, Scope.WHOLE).alone();
  }

  private static CellPlan ofBudgets(
      AlgorithmNames candidate, RotationOptions options, Console console) {
    Selection wanted = options.cells.selection(candidate);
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
    return CellPlan.ofBudgets(file, candidate, wanted);
  }

  private static CellPlan against(
      Build baseline,
      AlgorithmNames candidate,
      GateOptions shared,
      RotationOptions options,
      Console console) {
    Selection wanted = options.cells.selection(candidate);
    List<String> accepted =
        options.acceptMoves.stream().map(candidate::resolve).map(Cell::baseName).toList();
    CellPlan plan =
        CellPlan.ofBaseline(
            new AlgorithmNames(baseline, console::warn),
            candidate,
            wanted,
            new CellPlan.BaselineRules(
                shared.judging.generalTolerance(),
                accepted,
                shared.measureAll,
                shared.judging.allowsMissing,
                shared.expectations.parsed()));
    return options.budgets == null
        ? plan
        : plan.and(CellPlan.ofBudgets(options.budgets, candidate, wanted));
  }

  @Override
  public DryRun dryRun(Optional<Duration> timeLimit) {
    return mine.dryRun().after(scope.lines(), warnings);
  }

  @Override
  public Run.Whole prepare() {
    List<Cell> cells = plan.cells().stream().map(GatedCell::cell).toList();
    Memory.requireRoomFor(cells, Machine.memoryBytes());
    return new Run.Whole(cells, plan.identity(), true, shared.judging.inconclusiveMeans);
  }

  @Override
  public Run.Measured measure(Optional<Duration> timeLimit, Consumer<Run.Measured> keep) {
    Run.Measured measured =
        CellTimer.run(mine, plan, settings, timeLimit, console.err())
            .after(scope.lines(), warnings);
    return scope.profiles()
        ? RotationProfiles.addTo(measured, mine, settings, console.err())
        : measured;
  }

  @Override
  public long seed() {
    return settings.seed();
  }

  @Override
  public Page.Sections sections(Results results, Judgement judgement) {
    return RotationSections.of(results, judgement, Plugins.load(candidate).loader());
  }
}
