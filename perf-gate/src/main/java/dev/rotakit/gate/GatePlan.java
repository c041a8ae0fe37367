package dev.rotakit.gate;

import static dev.rotakit.gate.RunOptions.orElse;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.plan.Budget;
import dev.rotakit.gate.plan.BudgetsFile;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Entrant;
import dev.rotakit.gate.plan.Match;
import dev.rotakit.gate.plan.Split;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** The matches of a gate, and the findings that need no measuring. */
record GatePlan(List<Match> matches, List<Finding> settled) {
  /** A small size shows the fixed cost of a call, and a medium one the algorithm. */
  private static final List<Long> BASELINE_SIZES = List.of(1L << 10, 1L << 16);

  static GatePlan ofBudgets(Path file, Contenders candidate, RunOptions options) {
    List<Budget> all = BudgetsFile.read(file, candidate::resolve);
    if (all.stream().noneMatch(budget -> candidate.owns(budget.cell().algorithm()))
        && !candidate.isBuiltIn()) {
      throw new BadInput(
          file
              + " has no budget for "
              + String.join(", ", candidate.own())
              + "; pass --budgets FILE or --baseline JAR");
    }
    List<Budget> chosen =
        narrow(
            all,
            options.algorithms(candidate),
            (name, cell) ->
                name.equals(cell.algorithm()) || name.equals(Cell.baseName(cell.algorithm())));
    chosen = narrow(chosen, options.types, (type, cell) -> type == cell.type());
    chosen = narrow(chosen, options.sizes(), (bytes, cell) -> bytes == cell.bytes());
    chosen = narrow(chosen, options.splits, (split, cell) -> split == cell.split());
    if (chosen.isEmpty()) {
      throw new BadInput(
          file + ": no budget matches the given algorithms, types, sizes and splits");
    }
    return new GatePlan(
        chosen.stream().map(budget -> match(budget, candidate)).toList(), List.of());
  }

  private static <T> List<Budget> narrow(
      List<Budget> budgets, List<T> wanted, BiPredicate<T, Cell> matches) {
    return budgets.stream()
        .filter(
            budget ->
                wanted.isEmpty()
                    || wanted.stream().anyMatch(one -> matches.test(one, budget.cell())))
        .toList();
  }

  private static Match match(Budget budget, Contenders candidate) {
    Entrant opponent = new Entrant(budget.opponent(), candidate.buildOf(budget.opponent()));
    return new Match(
        budget.cell(),
        candidate.buildOf(budget.cell().algorithm()),
        opponent,
        budget.limits(),
        Match.Kind.BUDGET);
  }

  static GatePlan ofBaseline(
      Contenders baseline,
      Contenders candidate,
      RunOptions options,
      double tolerance,
      List<String> acceptMoves) {
    List<String> named = options.algorithms(candidate);
    List<String> wanted = orElse(named, candidate.own());
    List<String> shared = wanted.stream().filter(baseline::owns).map(baseline::resolve).toList();
    if (shared.isEmpty()) {
      throw new BadInput("the baseline has none of " + wanted + ", only " + baseline.own());
    }
    List<Finding> settled = new ArrayList<>();
    wanted.stream()
        .filter(name -> !baseline.owns(name))
        .forEach(
            name ->
                settled.add(
                    Finding.note(name, "time / baseline", Verdict.NEW, "not in the baseline")));
    baseline.own().stream()
        .filter(name -> named.isEmpty() && !candidate.owns(name))
        .forEach(
            name ->
                settled.add(
                    Finding.note(
                        name, "time / baseline", Verdict.MISSING, "not in the candidate")));
    List<Cell> cells =
        Cell.product(
            shared,
            orElse(options.types, List.of(ElementType.INT)),
            orElse(options.sizes(), BASELINE_SIZES),
            orElse(options.splits, List.of(Split.UNIFORM)));
    return new GatePlan(
        cells.stream()
            .map(
                cell ->
                    Match.againstBaseline(
                        cell,
                        candidate.buildOf(cell.algorithm()),
                        baseline.buildOf(cell.algorithm()),
                        tolerance,
                        acceptMoves.contains(Cell.baseName(cell.algorithm()))))
            .toList(),
        settled);
  }

  GatePlan and(GatePlan other) {
    return new GatePlan(
        Stream.concat(matches.stream(), other.matches.stream()).toList(),
        Stream.concat(settled.stream(), other.settled.stream()).toList());
  }

  static int timed(List<Match> matches) {
    return (int) matches.stream().filter(match -> match.limits().ratio().isPresent()).count();
  }
}
