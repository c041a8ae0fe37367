package dev.rotakit.gate.rotations.tune;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.Sizes;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The candidates that are still in, how fast they seem, and why the others are out. */
final class Candidates {
  /** A smaller gain in screening is not worth a trial. */
  private static final double PROMISING = 0.97;

  private final TunePlan plan;
  private final CandidateTimer timer;
  private final Consumer<String> warn;
  private final Map<String, Boolean> conforms = new HashMap<>();
  private final Map<Cell, DoubleSummaryStatistics> screened = new HashMap<>();
  private final Map<Cell, String> dropped = new HashMap<>();

  Candidates(TunePlan plan, CandidateTimer timer, Consumer<String> warn) {
    this.plan = plan;
    this.timer = timer;
    this.warn = warn;
  }

  /** The first call for an algorithm runs the TCK, and so takes seconds. */
  boolean conforms(String algorithm, Consumer<String> progress) {
    if (!conforms.containsKey(algorithm)) {
      progress.accept("verifying " + algorithm);
      conforms.put(algorithm, true);
      timer.verify(algorithm).ifPresent(why -> bar(algorithm, "it fails the TCK: " + why));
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
  List<Cell> cellsFor(Cell input) {
    return plan.candidates().stream()
        .filter(algorithm -> !isBarred(algorithm))
        .map(input::with)
        .filter(cell -> keepsToTheLimit(cell, cell.length()) || dropForScratch(cell))
        .toList();
  }

  boolean keepsToTheLimit(Cell cell, int length) {
    return timer.scratch(cell.algorithm(), length, cell.type().bytes) <= plan.maxScratch();
  }

  private boolean dropForScratch(Cell cell) {
    drop(cell, "needs over " + Sizes.format(plan.maxScratch()) + " of scratch");
    return false;
  }

  void record(Map<Cell, Double> ratios) {
    ratios.forEach((cell, ratio) -> timesOf(cell).accept(ratio));
  }

  private DoubleSummaryStatistics timesOf(Cell cell) {
    return screened.computeIfAbsent(cell, unused -> new DoubleSummaryStatistics());
  }

  /** Its time over the default's, or infinity if it has none. */
  double ratio(Cell cell) {
    return screened.containsKey(cell) ? timesOf(cell).getAverage() : Double.POSITIVE_INFINITY;
  }

  void drop(Cell cell, String why) {
    dropped.put(cell, why);
  }

  /** The fastest that showed a gain in some fork, and has not lost a trial. */
  Optional<String> nextOnTrial(Cell input) {
    return ranking(input).stream()
        .filter(cell -> timesOf(cell).getMin() <= PROMISING)
        .findFirst()
        .map(Cell::algorithm);
  }

  private List<Cell> ranking(Cell input) {
    return plan.candidates().stream()
        .filter(algorithm -> !isBarred(algorithm))
        .map(input::with)
        .filter(cell -> screened.containsKey(cell) && !dropped.containsKey(cell))
        .sorted(Comparator.comparingDouble(this::ratio))
        .toList();
  }

  /** What became of the plugins, and of the built-in that came closest. */
  List<String> losers(Cell winner) {
    List<Cell> rivals =
        plan.candidates().stream()
            .filter(name -> !isBarred(name) && !name.equals(winner.algorithm()))
            .map(winner::with)
            .filter(cell -> screened.containsKey(cell) || dropped.containsKey(cell))
            .sorted(Comparator.comparingDouble(this::ratio))
            .toList();
    return Stream.concat(
            rivals.stream().filter(this::isPlugin),
            rivals.stream().filter(cell -> !isPlugin(cell)).limit(1))
        .map(cell -> cell.algorithm() + " " + dropped.getOrDefault(cell, screening(cell)))
        .toList();
  }

  private boolean isPlugin(Cell cell) {
    return plan.plugins().contains(cell.algorithm());
  }

  private String screening(Cell cell) {
    return "screened at " + Numbers.speedUp(ratio(cell));
  }
}
