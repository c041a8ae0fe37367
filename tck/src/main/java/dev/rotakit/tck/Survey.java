package dev.rotakit.tck;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Rules 1 to 4 on a labelled sequence: exhaustive, random and hard inputs, then a local search. */
final class Survey {
  private static final int LONGEST_IN_EVERY_SETTING = 9;
  private static final List<Integer> EDGE_WIDTHS = List.of(1, 2, 4, 8, 16, 100, 4096);
  private static final long LONGEST_REPEATED = 20_000;
  private static final long[] BRIEF_LENGTHS = {4099, 70_001};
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

  private final Subject subject;
  private final Findings findings;

  /** With the scratch that the algorithm declares, which is what arrays give it. */
  private final Map<Input, Cost> costs = new LinkedHashMap<>();

  Survey(Subject subject) {
    this.subject = subject;
    this.findings = subject.findings();
  }

  /** The simplest inputs come first, and the first that fails ends it. */
  void run() {
    Random random = new Random(subject.seed());
    List<Scratch> scratches = subject.scratches();
    List<Input> small = Inputs.exhaustive(Inputs.EXHAUSTIVE_LENGTH, Setting.USUAL);
    small.forEach(this::measure);
    for (Scratch scratch : scratches) {
      small.forEach(input -> measure(input.in(Setting.any(random, List.of(scratch)))));
    }
    for (Setting setting : Setting.all(scratches)) {
      Inputs.exhaustive(LONGEST_IN_EVERY_SETTING, setting).forEach(this::measure);
    }
    RandomInputs.forAll(subject.seed(), scratches, input -> findings.holds(() -> measure(input)));
    if (findings.anyRotationFailed()) {
      return;
    }
    List<Input> hard = Inputs.hard(subject, EDGE_WIDTHS);
    hard.forEach(this::measure);
    for (Input input : subject.depth().sample(hard, subject.seed())) {
      // The width stays where it is what makes the input an edge.
      Setting other = Setting.any(random, scratches);
      measure(input.in(random.nextBoolean() ? other : other.withWidth(input.elementBytes())));
    }
    climb(Cost::perElement);
    climb(Cost::shareOfBound);
  }

  /** Every short split, and a few long ranges in any setting. */
  void runBriefly() {
    Random random = new Random(subject.seed());
    List<Scratch> scratches = subject.scratches();
    Inputs.exhaustive(Inputs.EXHAUSTIVE_LENGTH, Setting.USUAL).forEach(this::measure);
    for (long length : BRIEF_LENGTHS) {
      for (Input input : Inputs.ofLength(length, Setting.USUAL)) {
        measure(input);
        measure(input.in(Setting.any(random, scratches)));
      }
    }
  }

  /** From the worst case so far, tries its neighbours and the inputs that Euclid reduces to it. */
  private void climb(ToDoubleFunction<Cost> badness) {
    Input centre = null;
    for (int step = 0; step < CLIMB_STEPS; step++) {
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
          .filter(i -> i.hasTwoParts() && i.length() <= LONGEST_CLIMB)
          .filter(i -> !costs.containsKey(i))
          .forEach(this::measure);
    }
  }

  private Cost worst(ToDoubleFunction<Cost> badness, long minLength) {
    return costs.values().stream()
        .filter(cost -> cost.input().length() >= minLength)
        .max(Comparator.comparingDouble(badness))
        .orElseThrow();
  }

  private void measure(Input input) {
    LabelledSequence sequence = subject.labelled(input);
    subject.rotate(sequence);
    long bound = subject.requireBound(sequence);
    if (input.setting().scratch() != Scratch.DECLARED) {
      return;
    }
    costs.put(input, new Cost(input, sequence.moves(), bound));
    if (input.length() <= LONGEST_REPEATED) {
      LabelledSequence again = subject.labelled(input);
      subject.rotateAlone(again);
      if (again.moves() != sequence.moves()) {
        throw new Violation(
            Rule.MOVES,
            input,
            sequence.moves() + " moves again",
            again.moves() + " moves on the second run");
      }
    }
  }

  String costs() {
    Collection<Cost> usual = costs.values();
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
