package dev.rotakit.gate.plan;

import dev.rotakit.gate.io.BadInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The matches of a gate, and the algorithms that need none. */
public record GatePlan(List<Match> matches, Map<String, Untimed> untimed) {
  /** Why an algorithm does not meet its baseline. */
  public enum Untimed {
    NEW,
    MISSING,
    IDENTICAL
  }

  /**
   * What a candidate is held to against a baseline.
   *
   * @param accepted the algorithms whose rise in moves, scratch or allocation is intended
   */
  public record Terms(double tolerance, List<String> accepted, boolean measureAll) {}

  public static GatePlan ofBudgets(Path file, Roster candidate, Selection wanted) {
    List<Budget> all = BudgetsFile.read(file, candidate::resolve);
    if (all.stream().noneMatch(budget -> candidate.serves(budget.cell().algorithm()))
        && !candidate.build().equals(Build.BUILT_IN)) {
      throw new BadInput(
          file
              + " has no budget for "
              + String.join(", ", candidate.own())
              + "; pass --budgets FILE or --baseline JAR");
    }
    List<Match> matches =
        all.stream()
            .filter(budget -> wanted.admits(budget.cell()))
            .map(
                budget ->
                    new Match(
                        candidate.side(budget.cell()),
                        candidate.side(budget.cell().with(budget.opponent())),
                        budget.limits(),
                        false))
            .toList();
    if (matches.isEmpty()) {
      throw new BadInput(
          file + ": no budget matches the given algorithms, types, sizes and splits");
    }
    return new GatePlan(matches, Map.of());
  }

  public static GatePlan ofBaseline(
      Roster baseline, Roster candidate, Selection wanted, Terms terms) {
    List<String> names = Selection.orElse(wanted.algorithms(), candidate.own());
    if (names.stream().noneMatch(baseline::owns)) {
      throw new BadInput("the baseline has none of " + names + ", only " + baseline.own());
    }
    Map<String, Untimed> untimed = new LinkedHashMap<>();
    List<Match> matches = new ArrayList<>();
    for (String name : names.stream().distinct().toList()) {
      if (!baseline.owns(name)) {
        untimed.put(name, Untimed.NEW);
        continue;
      }
      List<Cell> cells = Coverage.of(baseline.resolve(name), wanted);
      if (!terms.measureAll && isIdentical(name, baseline, candidate)) {
        untimed.put(name, Untimed.IDENTICAL);
        continue;
      }
      boolean accepted = terms.accepted.contains(Cell.baseName(name));
      for (Cell cell : cells) {
        matches.add(
            Match.againstBaseline(
                cell, candidate.side(cell).build(), baseline.build(), terms.tolerance, accepted));
      }
    }
    baseline.own().stream()
        .filter(name -> wanted.algorithms().isEmpty() && !candidate.owns(name))
        .forEach(name -> untimed.put(name, Untimed.MISSING));
    return new GatePlan(matches, untimed);
  }

  private static boolean isIdentical(String name, Roster baseline, Roster candidate) {
    return candidate.owns(name)
        && candidate.providerOf(name).equals(baseline.providerOf(name))
        && Reach.isIdentical(candidate.providerOf(name), baseline.build(), candidate.build());
  }

  public GatePlan and(GatePlan budgets) {
    return new GatePlan(
        Stream.concat(matches.stream(), budgets.matches.stream()).toList(), untimed);
  }

  /** The matches that share their forks. */
  public List<List<Match>> groups() {
    return groupedBy(Match::group);
  }

  private List<List<Match>> groupedBy(Function<Match, String> key) {
    return List.copyOf(
        matches.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** The number of matches that can fail on their time. */
  public int timed() {
    return (int) matches.stream().filter(Match::isTimed).count();
  }

  /**
   * Whole algorithms if there are enough, since each part of one would warm it up again. A shard
   * may be left with nothing when code is unchanged, which its owner cannot know beforehand.
   */
  public GatePlan part(Shard shard) {
    List<List<Match>> byAlgorithm = groupedBy(match -> match.cell().algorithm());
    List<List<Match>> parts =
        byAlgorithm.size() >= shard.count() ? byAlgorithm : matches.stream().map(List::of).toList();
    List<List<Match>> mine =
        untimed.containsValue(Untimed.IDENTICAL) ? shard.selectAny(parts) : shard.select(parts);
    return new GatePlan(
        mine.stream().flatMap(List::stream).toList(), shard.index() == 1 ? untimed : Map.of());
  }

  /**
   * What the shards of one run must agree on. Paths are left out, since machines differ in them.
   */
  public String identity() {
    return untimed
        + matches.stream()
            .map(m -> List.of(m.cell(), m.opponent().row(), m.limits(), m.acceptsCosts()))
            .toList()
            .toString();
  }
}
