package dev.rotakit.gate.rotations.tune;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.Split;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Tries one candidate in each class. All are timed by way of a draft profile, since an application
 * pays for the choice, and for the JIT's seeing several algorithms.
 */
final class Trial {
  /** The most time over the default's on a special split. */
  private static final double FAR_SLOWER = 1.3;

  private static final Set<Split> SPLITS =
      EnumSet.complementOf(EnumSet.of(Split.UNIFORM, Split.RANDOM));

  private final CandidateTimer timer;
  private final Candidates candidates;
  private final String draft;
  private final Consumer<String> progress;
  private final Map<Cell, List<Double>> ratios = new HashMap<>();

  Trial(CandidateTimer timer, Candidates candidates, String draft, Consumer<String> progress) {
    this.timer = timer;
    this.candidates = candidates;
    this.draft = draft;
    this.progress = progress;
  }

  /** Returns the winners, each with the sizes on which it held up. The rest are dropped. */
  List<Winner> run(List<Winner> picks) {
    timeUntilDecided("confirming gains", picks.stream().map(Trial::input).toList(), this::gain);
    List<Winner> faster = new ArrayList<>();
    for (Winner pick : picks) {
      if (gain(input(pick)) == Verdict.IMPROVED) {
        faster.add(pick);
      } else {
        drop(pick, input(pick), "is not confirmed at " + Numbers.speedUp(median(input(pick))));
      }
    }
    timeUntilDecided(
        "trying the special splits and the ends of each class",
        faster.stream()
            .flatMap(pick -> Stream.concat(splits(pick), endCells(pick)))
            .distinct()
            .toList(),
        this::holding);
    List<Winner> winners = new ArrayList<>();
    for (Winner pick : faster) {
      Optional<Cell> weak = splits(pick).filter(split -> !holds(split)).findFirst();
      if (weak.isPresent()) {
        String times = Numbers.fixed(median(weak.get()), 1);
        drop(pick, weak.get(), "takes " + times + " times as long on split " + weak.get().split());
      } else {
        winners.add(narrowed(pick));
      }
    }
    return winners;
  }

  private void timeUntilDecided(String stage, List<Cell> inputs, Function<Cell, Verdict> judge) {
    for (int fork = 1; ; fork++) {
      List<Cell> open =
          inputs.stream()
              .filter(input -> !hasFailed(input) && judge.apply(input) == Verdict.INCONCLUSIVE)
              .toList();
      if (open.isEmpty()) {
        return;
      }
      progress.accept(stage + ", fork " + fork);
      Map<Cell, Double> timed = timer.timeFollowing(draft, open);
      open.forEach(input -> of(input).add(timed.getOrDefault(input, Double.POSITIVE_INFINITY)));
    }
  }

  private List<Double> of(Cell input) {
    return ratios.computeIfAbsent(input, unused -> new ArrayList<>());
  }

  private double median(Cell input) {
    return GainJudge.estimate(of(input)).value();
  }

  private boolean hasFailed(Cell input) {
    return of(input).contains(Double.POSITIVE_INFINITY);
  }

  private Verdict gain(Cell input) {
    return hasFailed(input) ? Verdict.UNMEASURED : GainJudge.gain(of(input));
  }

  /** At the end of its class a winner need not gain, but it must not lose. */
  private Verdict holding(Cell input) {
    return GainJudge.against(input.split() == Split.UNIFORM ? 1 : FAR_SLOWER, of(input));
  }

  private boolean holds(Cell input) {
    return gain(input) == Verdict.IMPROVED
        || (!hasFailed(input) && holding(input) == Verdict.WITHIN_BUDGET);
  }

  private void drop(Winner pick, Cell where, String why) {
    candidates.drop(input(pick).with(pick.algorithm()), hasFailed(where) ? "crashed or hung" : why);
  }

  private Winner narrowed(Winner pick) {
    SizeClass sizes = pick.sizes();
    Cell input = sizes.input();
    long to = input.bytes() + input.type().bytes;
    for (SizeClass.Edge edge : sizes.upper()) {
      if (!fits(pick, edge) || !holds(edge.endCell())) {
        break;
      }
      to = edge.bound();
    }
    boolean holdsBelow = fits(pick, sizes.lower()) && holds(sizes.lower().endCell());
    long from = holdsBelow ? sizes.lower().bound() : input.bytes();
    return new Winner(sizes, pick.algorithm(), from, to, GainJudge.estimate(of(input)));
  }

  private boolean fits(Winner pick, SizeClass.Edge edge) {
    Cell cell = edge.endCell().with(pick.algorithm());
    return candidates.keepsToTheLimit(cell, cell.length())
        && (edge.bound() != SizeClass.NO_END
            || candidates.keepsToTheLimit(cell, Integer.MAX_VALUE));
  }

  private Stream<Cell> endCells(Winner pick) {
    return Stream.concat(Stream.of(pick.sizes().lower()), pick.sizes().upper().stream())
        .filter(edge -> fits(pick, edge))
        .map(SizeClass.Edge::endCell)
        .filter(endCell -> !endCell.equals(input(pick)));
  }

  private static Stream<Cell> splits(Winner pick) {
    Cell input = input(pick);
    return SPLITS.stream().map(split -> new Cell("", input.type(), input.bytes(), split));
  }

  private static Cell input(Winner pick) {
    return pick.sizes().input();
  }
}
