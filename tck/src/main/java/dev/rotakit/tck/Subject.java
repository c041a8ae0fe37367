package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Rotator;
import dev.rotakit.Sequence;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The algorithm under test. Each way into it is watched, and throws nothing but violations. */
record Subject(Rotator rotator, Watchdog watchdog, Findings findings, Depth depth, long seed) {
  /** A real element may cost a cache miss and a barrier of the collector. */
  private static final long STEPS_PER_ELEMENT = 8;

  /** A hang on a long array would otherwise take an hour to report. */
  private static final long MOST_STEPS = 1 << 28;

  /** Each operation on a shared sequence takes a lock. Wide elements make up for the length. */
  private static final long LONGEST_SHARED = 1 << 22;

  RotationAlgorithm algorithm() {
    return rotator.algorithm();
  }

  Subject with(RotationAlgorithm other) {
    return new Subject(Rotator.of(other), watchdog, findings, depth, seed);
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

  /**
   * Rotates the sequence and checks the result. An algorithm that asks whether threads may share it
   * also gets one that they may.
   *
   * @return false if the sequence cut the call short
   */
  boolean rotate(GuardedSequence guarded) {
    boolean finished = rotateAlone(guarded);
    if (guarded.wasAskedToShare() && guarded.input.length() <= LONGEST_SHARED) {
      LabelledSequence other = labelled(guarded.input);
      try {
        rotate(other, new SharedSequence(other));
      } catch (Violation found) {
        throw found.on(", on a sequence that threads may share");
      }
    }
    return finished;
  }

  /** As {@link #rotate}, with no second call. */
  boolean rotateAlone(GuardedSequence guarded) {
    return rotate(guarded, guarded);
  }

  private boolean rotate(GuardedSequence guarded, Sequence handed) {
    Input input = guarded.input;
    try {
      watchdog.charge(
          input,
          guarded::steps,
          () -> rotator.rotateAt(handed, input.from(), input.middle(), input.to()));
    } catch (Violation thrown) {
      if (!guarded.hasObjected()) {
        throw thrown;
      }
    }
    return guarded.conclude();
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
