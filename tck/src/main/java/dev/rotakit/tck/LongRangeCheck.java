package dev.rotakit.tck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Rules 1 to 4 at each doubling from where the {@link Survey} ends to 2³⁰ elements, since plugins
 * change their ways somewhere in there.
 *
 * <pre>
 * moves blocks                       every element, as runs, on each kind of split
 * moves single elements, up to 2²⁴   every element, as labels, on some of the splits
 * moves single elements, beyond      probes, on one split, with the declared scratch
 * </pre>
 */
final class LongRangeCheck {
  private static final int FIRST_POWER = 19;
  private static final int LAST_POWER = 30;

  /** From here, single steps take seconds, and are followed at every other doubling. */
  private static final int SPARSE_FROM = 26;

  /** For each length, beyond the first input that runs could not follow. */
  private static final long STEPWISE_ELEMENTS = 1 << 23;

  private final Subject subject;
  private final Random random;

  LongRangeCheck(Subject subject) {
    this.subject = subject;
    this.random = new Random(subject.seed());
  }

  void run() {
    for (int power = FIRST_POWER; power <= LAST_POWER; power++) {
      long length = (1L << power) - random.nextInt(1 << (power - 5));
      List<Input> stepwise = followRuns(inputs(length, LAST_POWER - power));
      if (length <= subject.depth().longestStepwise() && (power < SPARSE_FROM || power % 2 == 0)) {
        long allowed = Math.min(STEPWISE_ELEMENTS, subject.depth().longestStepwise());
        stepwise.stream()
            .filter(input -> fitsLabels(input) || input.setting().equals(Setting.USUAL))
            .limit(1 + allowed / length)
            .forEach(this::followSteps);
      }
    }
  }

  /** Each length starts with another split, as only the first may be followed to its end. */
  private List<Input> inputs(long length, int turn) {
    List<Input> splits = Inputs.ofLength(length, Setting.USUAL);
    Collections.rotate(splits, -turn);
    List<Input> inputs = new ArrayList<>();
    for (Input split : splits) {
      inputs.add(split);
      inputs.add(split.mirrored().in(Setting.any(random, subject.scratches())).plausible());
    }
    return inputs;
  }

  /** Returns those that were cut short. */
  private List<Input> followRuns(List<Input> inputs) {
    List<Input> unfinished = new ArrayList<>();
    long allowed = subject.depth().runsPerLength();
    for (Input input : inputs) {
      RunSequence sequence = new RunSequence(input, subject.slots(input), allowed);
      if (subject.rotate(sequence)) {
        subject.requireBound(sequence);
      } else {
        unfinished.add(input);
      }
      allowed -= sequence.work();
    }
    return unfinished;
  }

  private boolean fitsLabels(Input input) {
    return input.length() <= subject.depth().longestArray(ArrayKind.INT);
  }

  private void followSteps(Input input) {
    GuardedSequence sequence =
        fitsLabels(input)
            ? subject.labelled(input)
            : new ProbedSequence(input, subject.slots(input), Long.MAX_VALUE);
    subject.rotate(sequence);
    subject.requireBound(sequence);
  }
}
