package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Rules 1 to 4 on a labelled sequence: exhaustive, random and hard inputs, then a local search. */
final class Survey {
  private static final int CLIMB_STEPS = 12;
  private static final long LONGEST_CLIMB = 400_000;

  /** Tiny inputs touch many bounds exactly, which would leave the search nowhere to go. */
  private static final long SHORTEST_CLIMB = 100;

  private record Cost(Input input, long moves, long bound) {
    double perElement() {
      return (double) moves / input.length();
    }

    double shareOfBound() {
      return (double) moves / bound;
    }
  }

  private final RotationAlgorithm algorithm;
  private final Findings findings;
  private final Map<Input, Cost> costs = new LinkedHashMap<>();

  Survey(RotationAlgorithm algorithm, Findings findings) {
    this.algorithm = algorithm;
    this.findings = findings;
  }

  void run(long seed) {
    Inputs.exhaustive(2, Integer.MAX_VALUE).forEach(this::holds);
    if (findings.anyRotationFailed()) {
      return; // Nothing larger could be a smaller example.
    }
    if (algorithm.acceptsLessScratch()) {
      IntStream.of(1, 2, 3, 7).forEach(limit -> Inputs.exhaustive(0, limit).forEach(this::holds));
    }
    RandomInputs.forAll(seed, this::holds);
    for (Input input : Inputs.hard(algorithm)) {
      if (!holds(input)) {
        return;
      }
    }
    climb(Cost::perElement);
    climb(Cost::shareOfBound);
  }

  /** From the worst case so far, tries its neighbours and the inputs that Euclid reduces to it. */
  private void climb(ToDoubleFunction<Cost> badness) {
    Input centre = null;
    for (int step = 0; step < CLIMB_STEPS && !findings.anyRotationFailed(); step++) {
      Input worst = worst(badness, SHORTEST_CLIMB).input();
      if (worst.equals(centre)) {
        return;
      }
      centre = worst;
      long l = worst.left();
      long r = worst.right();
      List<Input> near =
          new ArrayList<>(
              List.of(
                  worst.withParts(l + r, l),
                  worst.withParts(r, l + r),
                  worst.withParts(2 * l, 2 * r)));
      for (int d : new int[] {-2, -1, 1, 2}) {
        near.addAll(
            List.of(
                worst.withParts(l + d, r),
                worst.withParts(l, r + d),
                worst.withParts(l + d, r - d)));
      }
      near.stream()
          .filter(i -> i.left() > 0 && i.right() > 0 && i.length() <= LONGEST_CLIMB)
          .forEach(this::holds);
    }
  }

  private Cost worst(ToDoubleFunction<Cost> badness, long minLength) {
    return costs.values().stream()
        .filter(cost -> cost.input().length() >= minLength)
        .max(Comparator.comparingDouble(badness))
        .orElseThrow();
  }

  private boolean holds(Input input) {
    if (costs.containsKey(input)) {
      return true;
    }
    findings.begin(input);
    try {
      costs.put(input, measure(input));
      return true;
    } catch (RuntimeException | Error e) {
      findings.add(Violation.of(e, input));
      return false;
    }
  }

  private Cost measure(Input input) {
    LabelledSequence sequence = new LabelledSequence(algorithm, input);
    long moves = sequence.rotateWith(algorithm);
    long declared = algorithm.maxMoves(input.left(), input.right(), sequence.scratchSize());
    long bound = Math.min(declared, 3 * input.length());
    if (moves > bound) {
      throw new Violation(
          Rule.MOVES,
          input,
          "at most " + bound + " moves (" + (bound == 3 * input.length() ? "3n" : "maxMoves") + ")",
          moves + " moves");
    }
    // Repeating only shorter inputs keeps the kit quick.
    long again =
        input.length() > LONGEST_CLIMB / 20
            ? moves
            : new LabelledSequence(algorithm, input).rotateWith(algorithm);
    if (again != moves) {
      throw new Violation(
          Rule.MOVES, input, moves + " moves again", again + " moves on the second run");
    }
    return new Cost(input, moves, bound);
  }

  /** With the scratch that the algorithm declares, which is what arrays give it. */
  String costs() {
    List<Cost> usual =
        costs.values().stream()
            .filter(cost -> cost.input().scratchLimit() == Integer.MAX_VALUE)
            .toList();
    Cost worst = Collections.max(usual, Comparator.comparingDouble(Cost::perElement));
    return String.format(
        Locale.ROOT,
        "moves per element over %d inputs: mean %.3f, worst %.3f at n = %d, k = %d",
        usual.size(),
        usual.stream().mapToDouble(Cost::perElement).average().orElseThrow(),
        worst.perElement(),
        worst.input().length(),
        worst.input().left());
  }
}
