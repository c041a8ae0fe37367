package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Rotator;
import dev.rotakit.Sequence;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The algorithm under test. Each way into it is watched, and throws nothing but violations. */
record Subject(
    Rotator rotator,
    Watchdog watchdog,
    Findings findings,
    Depth depth,
    long seed,
    Set<Input> askedToShare,
    ThreadStates threadStates) {
  /** A real element may cost a cache miss and a barrier of the collector. */
  private static final long STEPS_PER_ELEMENT = 8;

  /** A hang on a long array would otherwise take an hour to report. */
  private static final long MOST_STEPS = 1 << 28;

  private static final long LONGEST_CHEAP_LABELS = 1 << 21;

  /** To be made before the algorithm is first called. */
  Subject(Rotator rotator, Watchdog watchdog, Findings findings, Depth depth, long seed) {
    this(rotator, watchdog, findings, depth, seed, new LinkedHashSet<>(), new ThreadStates());
  }

  RotationAlgorithm algorithm() {
    return rotator.algorithm();
  }

  Subject with(RotationAlgorithm other) {
    return new Subject(
        Rotator.of(other), watchdog, findings, depth, seed, askedToShare, threadStates);
  }

  /** For code that should answer at once. */
  <T extends @Nullable Object> T ask(Object what, Supplier<T> question) {
    return watchdog.charge(what, () -> 0, question);
  }

  /** For code that works through a real array. */
  <T> T work(Input input, Supplier<T> code) {
    return watchdog.charge(
        input, () -> Math.min(STEPS_PER_ELEMENT * input.length(), MOST_STEPS), code);
  }

  /** What a caller's own sequence may have. */
  List<Scratch> scratches() {
    return ask("acceptsLessScratch()", algorithm()::acceptsLessScratch)
        ? Scratch.ANY
        : Scratch.ENOUGH;
  }

  int slots(Input input) {
    int declared =
        ask(
            input,
            () -> algorithm().scratchSize(input.left(), input.right(), input.elementBytes()));
    if (declared < 0) {
      throw new Violation(
          Rule.SCRATCH, input, "a scratch size of 0 or more", "scratchSize returned " + declared);
    }
    return input.setting().scratch().slots(declared, input.length());
  }

  LabelledSequence labelled(Input input) {
    return new LabelledSequence(input, slots(input));
  }

  /** Every element where that is cheap, and else a few dozen, for at most this many operations. */
  GuardedSequence followed(Input input, long mostOperations) {
    return input.length() <= LONGEST_CHEAP_LABELS
        ? labelled(input)
        : new ProbedSequence(input, slots(input), mostOperations);
  }

  /**
   * Rotates the sequence and checks the result. If the algorithm asks whether threads may share it,
   * the input is kept for {@link SharedResultCheck}.
   *
   * @return false if the sequence cut the call short
   */
  boolean rotate(GuardedSequence guarded) {
    boolean finished = rotateAlone(guarded);
    if (guarded.wasAskedToShare()) {
      askedToShare.add(guarded.input);
    }
    return finished;
  }

  /** As {@link #rotate}, with no second call. */
  boolean rotateAlone(GuardedSequence guarded) {
    call(guarded, guarded);
    return guarded.conclude();
  }

  /**
   * Hands the algorithm the guarded sequence, or a view of it.
   *
   * @return false if the call threw, which does not matter once the sequence has objected
   */
  boolean call(GuardedSequence guarded, Sequence handed) {
    Input input = guarded.input;
    try {
      watchdog.charge(
          input,
          guarded::steps,
          () -> rotator.rotateAt(handed, input.from(), input.middle(), input.to()));
      return true;
    } catch (Violation thrown) {
      if (!guarded.hasObjected()) {
        throw thrown;
      }
      return false;
    }
  }

  /** Rotates a real array, by whichever path {@link Rotator} takes. */
  void rotate(ArrayKind kind, Specimen specimen, Input input) {
    int from = (int) input.from();
    int middle = (int) input.middle();
    work(input, () -> kind.rotate(rotator, specimen.array, from, middle, (int) input.to()));
  }

  /** Rule 3, on a sequence that has been rotated. Returns the bound. */
  long requireBound(GuardedSequence rotated) {
    Input input = rotated.input;
    long declared =
        ask(input, () -> algorithm().maxMoves(input.left(), input.right(), rotated.scratchSize()));
    long bound = Math.min(declared, 3 * input.length());
    if (rotated.moves() > bound) {
      throw new Violation(
          Rule.MOVES,
          input,
          "at most " + bound + " moves (" + (bound == 3 * input.length() ? "3n" : "maxMoves") + ")",
          rotated.moves() + " moves");
    }
    return bound;
  }
}
