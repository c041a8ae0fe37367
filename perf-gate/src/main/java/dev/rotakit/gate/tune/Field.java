package dev.rotakit.gate.tune;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Sizes;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The candidates that are still in, how fast they seem, and why the others are out. */
final class Field {
  /** A smaller gain in screening is not worth a trial. */
  private static final double PROMISING = 0.97;

  private final TunePlan plan;
  private final Lab lab;
  private final Consumer<String> warn;
  private final Map<String, Boolean> conforms = new HashMap<>();
  private final Map<Cell, Double> screened = new HashMap<>();
  private final Map<Cell, String> dropped = new LinkedHashMap<>();

  Field(TunePlan plan, Lab lab, Consumer<String> warn) {
    this.plan = plan;
    this.lab = lab;
    this.warn = warn;
  }

  /** The first call for an algorithm runs the TCK, and so takes seconds. */
  boolean conforms(String algorithm) {
    if (!conforms.containsKey(algorithm)) {
      conforms.put(algorithm, true);
      lab.verify(algorithm).ifPresent(why -> bar(algorithm, "it fails the TCK: " + why));
    }
    return !isBarred(algorithm);
  }

  /** Keeps it out of every class. */
  void bar(String algorithm, String why) {
    if (!isBarred(algorithm)) {
      conforms.put(algorithm, false);
      warn.accept(algorithm + " is left out, since " + why);
    }
  }

  private boolean isBarred(String algorithm) {
    return !conforms.getOrDefault(algorithm, true);
  }

  /** Those that may be timed on this input. */
  List<Cell> entrants(Cell input) {
    return plan.candidates().stream()
        .filter(algorithm -> !isBarred(algorithm))
        .map(input::with)
        .filter(cell -> keepsToTheLimit(cell, cell.length()) || dropForScratch(cell))
        .toList();
  }

  boolean keepsToTheLimit(Cell cell, int length) {
    return lab.scratch(cell.algorithm(), length, cell.type().bytes) <= plan.maxScratch();
  }

  private boolean dropForScratch(Cell cell) {
    if (plan.plugins().contains(cell.algorithm())) {
      drop(cell, "needs over " + Sizes.format(plan.maxScratch()) + " of scratch");
    }
    return false;
  }

  void record(Map<Cell, Double> ratios) {
    ratios.forEach((cell, ratio) -> screened.merge(cell, ratio, (a, b) -> Math.sqrt(a * b)));
  }

  /** Its time over the default's, or infinity if it has none. */
  double ratio(Cell cell) {
    return screened.getOrDefault(cell, Double.POSITIVE_INFINITY);
  }

  void drop(Cell cell, String why) {
    dropped.put(cell, why);
  }

  /** The fastest that promises a gain, has not lost a trial, and passes the TCK. */
  Optional<String> nextOnTrial(Cell input) {
    for (Cell cell : ranking(input)) {
      if (ratio(cell) <= PROMISING && conforms(cell.algorithm())) {
        return Optional.of(cell.algorithm());
      }
    }
    return Optional.empty();
  }

  private List<Cell> ranking(Cell input) {
    return plan.candidates().stream()
        .filter(algorithm -> !isBarred(algorithm))
        .map(input::with)
        .filter(cell -> screened.containsKey(cell) && !dropped.containsKey(cell))
        .sorted(Comparator.comparingDouble(this::ratio))
        .toList();
  }

  /** What became of the plugins and of those on trial. Failing those, who came closest. */
  List<String> losers(Cell winner) {
    Map<Cell, String> told = new LinkedHashMap<>(dropped);
    told.keySet().removeIf(cell -> !cell.with(winner.algorithm()).equals(winner));
    List<Cell> rest = ranking(winner).stream().filter(cell -> !cell.equals(winner)).toList();
    rest.stream()
        .filter(cell -> plan.plugins().contains(cell.algorithm()))
        .forEach(cell -> told.put(cell, screening(cell)));
    if (told.isEmpty() && !rest.isEmpty()) {
      told.put(rest.get(0), screening(rest.get(0)));
    }
    return told.entrySet().stream()
        .map(loser -> loser.getKey().algorithm() + " " + loser.getValue())
        .toList();
  }

  private String screening(Cell cell) {
    return "screened at " + Numbers.rounded(1 / ratio(cell), 2) + "x";
  }
}
