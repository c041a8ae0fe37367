package dev.rotakit.gate.rotations.plan;

import com.google.common.collect.Maps;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.Expectations;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.results.Shard;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.loading.ReachableCode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cells of a gate, and the algorithms that need none. */
public record CellPlan(
    List<GatedCell> cells, Map<String, Untimed> untimed, Differences differences) {
  /** Why an algorithm does not meet its baseline. */
  public enum Untimed {
    NEW(Verdict.NEW, "not in the baseline"),
    MISSING(Verdict.MISSING, "not in the candidate; if intended, pass --allow-missing"),
    REMOVED(Verdict.ACCEPTED, "not in the candidate, which is allowed"),
    IDENTICAL(Verdict.UNCHANGED, "not timed: its code is the same");

    private final Verdict verdict;
    private final String note;

    Untimed(Verdict verdict, String note) {
      this.verdict = verdict;
      this.note = note;
    }

    public Finding about(String algorithm) {
      return Finding.note(new Subject.Other(algorithm), Measure.TIME_OVER_BASELINE, verdict, note);
    }
  }

  /**
   * What a candidate is held to against a baseline.
   *
   * @param accepted the algorithms whose rise in moves, scratch or allocation is intended
   */
  public record BaselineRules(
      double tolerance,
      List<String> accepted,
      boolean measureAll,
      boolean allowsMissing,
      Expectations expectations) {
    public BaselineRules(double tolerance, List<String> accepted, boolean measureAll) {
      this(tolerance, accepted, measureAll, false, Expectations.NONE);
    }
  }

  public static CellPlan ofBudgets(Path file, AlgorithmNames candidate, Selection wanted) {
    List<BudgetsFile.Budget> all = BudgetsFile.read(file, candidate::resolve);
    if (all.stream().noneMatch(budget -> candidate.serves(budget.cell().algorithm()))
        && !candidate.build().equals(Build.BUILT_IN)) {
      throw new BadInput(
          file
              + " has no budget for "
              + String.join(", ", candidate.own())
              + "; pass --budgets FILE or --baseline JAR");
    }
    List<GatedCell> cells =
        all.stream()
            .filter(budget -> wanted.admits(budget.cell()))
            .map(
                budget ->
                    new GatedCell(
                        Side.of(candidate, budget.cell()),
                        Side.of(candidate, budget.cell().with(budget.control())),
                        budget.limits(),
                        false))
            .toList();
    if (cells.isEmpty()) {
      throw new BadInput(
          file + ": no budget matches the given algorithms, types, sizes and splits");
    }
    return new CellPlan(cells, Map.of(), Differences.NONE);
  }

  public static CellPlan ofBaseline(
      AlgorithmNames baseline, AlgorithmNames candidate, Selection wanted, BaselineRules rules) {
    try (ReachableCode code = new ReachableCode(baseline.build(), candidate.build())) {
      return ofBaseline(baseline, candidate, wanted, rules, code);
    }
  }

  private static CellPlan ofBaseline(
      AlgorithmNames baseline,
      AlgorithmNames candidate,
      Selection wanted,
      BaselineRules rules,
      ReachableCode code) {
    List<String> names = Selection.orElse(wanted.algorithms(), candidate.own());
    if (names.stream().noneMatch(baseline::has)) {
      throw new BadInput("the baseline has none of " + names + ", only " + baseline.own());
    }
    Map<String, Untimed> untimed = new LinkedHashMap<>();
    List<GatedCell> cells = new ArrayList<>();
    for (String name : names.stream().distinct().toList()) {
      if (!baseline.has(name)) {
        untimed.put(name, Untimed.NEW);
        DefaultCells.of(name, wanted)
            .forEach(cell -> cells.add(GatedCell.alone(Side.of(candidate, cell))));
        continue;
      }
      boolean accepted = rules.accepted.contains(Cell.baseName(name));
      List<GatedCell> chosen =
          DefaultCells.of(baseline.resolve(name), wanted).stream()
              .map(
                  cell ->
                      GatedCell.againstBaseline(
                              cell,
                              candidate.has(name) ? candidate.build() : Build.BUILT_IN,
                              baseline.build(),
                              rules.tolerance,
                              accepted)
                          .expecting(rules.expectations))
              .toList();
      boolean mustBeFaster = chosen.stream().anyMatch(cell -> cell.maxRatio().orElseThrow() < 1);
      if (!rules.measureAll && !mustBeFaster && isIdentical(name, baseline, candidate, code)) {
        untimed.put(name, Untimed.IDENTICAL);
      } else {
        cells.addAll(chosen);
      }
    }
    baseline.own().stream()
        .filter(name -> wanted.algorithms().isEmpty() && !candidate.owns(name))
        .forEach(
            name -> untimed.put(name, rules.allowsMissing ? Untimed.REMOVED : Untimed.MISSING));
    return new CellPlan(cells, untimed, code.differences());
  }

  private static boolean isIdentical(
      String name, AlgorithmNames baseline, AlgorithmNames candidate, ReachableCode code) {
    if (Cell.isPreferred(name)) {
      return code.isIdentical(candidate.own().stream().map(candidate::providerOf).toList(), true);
    }
    return candidate.owns(name)
        && candidate.providerOf(name).equals(baseline.providerOf(name))
        && code.isIdentical(List.of(candidate.providerOf(name)), false);
  }

  /** Whether it picks a cell that meets its baseline. */
  public boolean isPickedBy(Pattern pattern) {
    return cells.stream().anyMatch(cell -> cell.isAgainstBaseline() && cell.isPickedBy(pattern));
  }

  /** Whether a finding of this name would be about one of its algorithms. */
  public boolean covers(String name) {
    return Stream.concat(
            untimed.keySet().stream(), cells.stream().map(gated -> gated.cell().algorithm()))
        .anyMatch(algorithm -> isAbout(name, algorithm));
  }

  private static boolean isAbout(String name, String algorithm) {
    return (name + " ").startsWith(algorithm + " ");
  }

  /** What gives the findings of these names. If no cell is left, their code is the same. */
  public CellPlan only(Collection<String> names) {
    Set<String> wanted = new HashSet<>(names);
    // A hard split is probed with a cell of its width and length, or any of its width if it is far
    // longer.
    for (String name : names) {
      cells.stream()
          .filter(
              gated ->
                  isAbout(
                      name,
                      "%s %s-byte".formatted(gated.cell().algorithm(), gated.cell().type().bytes)))
          .max(Comparator.comparing(gated -> name.contains(" n=" + gated.cell().length() + " ")))
          .ifPresent(gated -> wanted.add(gated.name()));
    }
    return new CellPlan(
        cells.stream()
            .filter(
                gated -> wanted.contains(gated.name()) || wanted.contains(gated.cell().algorithm()))
            .toList(),
        Maps.filterKeys(
            untimed, algorithm -> names.stream().anyMatch(name -> isAbout(name, algorithm))),
        differences);
  }

  public CellPlan and(CellPlan budgets) {
    return new CellPlan(
        Stream.concat(cells.stream(), budgets.cells.stream()).toList(), untimed, differences);
  }

  /** The cells that share their forks. */
  public List<List<GatedCell>> groups() {
    return groupedBy(GatedCell::group);
  }

  private List<List<GatedCell>> groupedBy(Function<GatedCell, String> key) {
    return List.copyOf(
        cells.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** The number of cells that can fail on their time. */
  public int timed() {
    return (int) cells.stream().filter(gated -> gated.maxRatio().isPresent()).count();
  }

  /**
   * Whole algorithms if there are enough, since each part of one would warm it up again. A shard
   * may be left with nothing when code is unchanged, which its owner cannot know beforehand.
   */
  public CellPlan part(Shard shard) {
    List<List<GatedCell>> byAlgorithm = groupedBy(gated -> gated.cell().algorithm());
    List<List<GatedCell>> parts =
        byAlgorithm.size() >= shard.count() ? byAlgorithm : cells.stream().map(List::of).toList();
    List<List<GatedCell>> mine =
        untimed.containsValue(Untimed.IDENTICAL) ? shard.selectAny(parts) : shard.select(parts);
    return new CellPlan(
        mine.stream().flatMap(List::stream).toList(),
        shard.index() == 1 ? untimed : Map.of(),
        differences);
  }

  /** Each algorithm, with the number of its cells. */
  public DryRun dryRun() {
    Map<String, String> timed = new LinkedHashMap<>();
    for (List<GatedCell> own : groupedBy(gated -> gated.cell().algorithm())) {
      String name = own.get(0).cell().algorithm();
      String why =
          untimed.containsKey(name)
              ? "it is new"
              : own.stream().anyMatch(GatedCell::isAgainstBaseline)
                  ? "it may reach what differs"
                  : "it has budgets";
      timed.put(name, "%s; %s cells".formatted(why, own.size()));
    }
    return new DryRun(
        differences.lines(DryRun.MOST_NAMES),
        timed,
        untimed.entrySet().stream()
            .filter(each -> !timed.containsKey(each.getKey()))
            .map(each -> each.getValue().about(each.getKey()))
            .toList(),
        List.of(),
        "");
  }

  /**
   * What the shards of one run must agree on. Paths are left out, since machines differ in them.
   */
  public String identity() {
    return untimed
        + cells.stream()
            .map(
                m ->
                    List.of(
                        m.cell(), m.control().row(), m.limits(), m.acceptsCosts(), m.isAccepted()))
            .toList()
            .toString();
  }
}
