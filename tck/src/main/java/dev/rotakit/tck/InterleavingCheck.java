package dev.rotakit.tck;

import java.util.ArrayList;
import java.util.List;

/**
 * Rule 6 without luck: one call is held still in mid-flight while another thread makes a whole one.
 */
final class InterleavingCheck {
  static final String CONDITION = ", while another thread used the same instance";

  /**
   * An algorithm may spin on a lock. Its second call then waits for the first, which has to go on.
   */
  private static final int LONGEST_HOLD_MILLIS = 100;

  private static final long[] PAUSES = {0, 1, 2, 3, 5, 8};

  private static final long[] LONG_LENGTHS = {5L << 15, 5L << 20, 5L << 28};
  private static final long[] PAUSES_IF_LONG = {0, 1};

  /** Enough to end a call that moves blocks, or to see another stray into the second range. */
  private static final long OPERATIONS_IF_LONG = 1 << 13;

  private InterleavingCheck() {}

  static void run(Subject subject) {
    Setting wide = Setting.USUAL.withWidth(1 << 14);
    for (Input input :
        List.of(
            new Input(8, 13, Setting.USUAL),
            new Input(987, 610, Setting.USUAL),
            new Input(46_368, 75_025, Setting.USUAL.withWidth(16)),
            new Input(46_368, 28_657, wide))) {
      for (long pause : PAUSES) {
        interleave(subject, input, pause);
      }
    }
    Input longest = Input.golden(subject.depth().longestArray(ArrayKind.INT), Setting.USUAL);
    interleave(subject, longest, 1);
  }

  /** For state that only some paths use. Each kind of split may have one, at any length. */
  static void runOnLongRanges(Subject subject) {
    for (long length : LONG_LENGTHS) {
      for (Input input : Inputs.mainSplitsFirst(length, Setting.USUAL)) {
        for (long pause : PAUSES_IF_LONG) {
          if (!subject.findings().anyRotationFailed()) {
            interleave(subject, probed(subject, input), probed(subject, input.beside()), pause);
          }
        }
      }
    }
  }

  private static GuardedSequence probed(Subject subject, Input input) {
    return new ProbedSequence(input, subject.slots(input), OPERATIONS_IF_LONG);
  }

  private static void interleave(Subject subject, Input input, long pause) {
    Input other = new Input(input.right() + 4, input.left() + 1, input.setting().between(7, 7));
    interleave(subject, subject.labelled(input), subject.labelled(other), pause);
  }

  private static void interleave(
      Subject subject, GuardedSequence held, GuardedSequence second, long pause) {
    List<Thread> intruders = new ArrayList<>();
    held.pauseAfter(
        pause,
        () -> {
          Thread intruder = subject.watchdog().start(() -> rotate(subject, second));
          intruders.add(intruder);
          for (int waited = 0; waited < LONGEST_HOLD_MILLIS; waited++) {
            if (Watchdog.endsWithin(intruder, 1) || intruder.getState() != Thread.State.RUNNABLE) {
              return;
            }
          }
        });
    subject.findings().holds(() -> rotate(subject, held));
    intruders.forEach(Watchdog::join);
  }

  private static void rotate(Subject subject, GuardedSequence sequence) {
    sequence.adopt();
    try {
      subject.rotateAlone(sequence);
    } catch (Violation found) {
      throw found.under(Rule.CONCURRENCY, CONDITION);
    }
  }
}
