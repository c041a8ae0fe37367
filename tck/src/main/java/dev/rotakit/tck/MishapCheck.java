package dev.rotakit.tck;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;

/**
 * What else may befall a call: an interrupt, a sequence that fails, or one that rotates in turn.
 */
final class MishapCheck {
  static final String INTERRUPTED = ", on a thread that was interrupted";

  private static final List<Input> INPUTS =
      List.of(
          new Input(8, 13, Setting.USUAL),
          new Input(987, 610, Setting.USUAL),
          new Input(28_657, 46_368, Setting.USUAL.withWidth(1 << 14)));

  private MishapCheck() {}

  static void run(Subject subject, Map<ArrayKind, Long> longestRaw) {
    for (Input input : INPUTS) {
      interrupted(input, () -> subject.rotateAlone(subject.labelled(input)));
      interrupted(subject, ArrayKind.INT, input);
      failing(subject, input);
      reentered(subject, input);
    }
    // The raw path may wait for workers too, which no sequence would see.
    ArrayKind kind = RaceCheck.leading(longestRaw);
    long longest = Math.min(longestRaw.getOrDefault(kind, 0L), subject.depth().longestArray(kind));
    Inputs.mainSplitsFirst(longest, Setting.USUAL.withWidth(kind.bytes)).stream()
        .limit(Inputs.MAIN_SPLITS)
        .filter(Input::hasTwoParts)
        .forEach(input -> interrupted(subject, kind, input));
    warnIfRetained(subject);
  }

  private static void interrupted(Subject subject, ArrayKind kind, Input input) {
    Specimen specimen = new Specimen(kind, input, 0);
    interrupted(
        input,
        () -> {
          subject.rotate(kind, specimen, input);
          specimen.requireTurned(input.left());
        });
  }

  /** A cancelled task must not be left with half a rotation, nor lose its cancellation. */
  private static void interrupted(Input input, Runnable call) {
    Thread.currentThread().interrupt();
    try {
      call.run();
      requireInterrupt(input, Thread.currentThread().isInterrupted());
    } catch (Violation found) {
      throw found.under(Rule.TERMINATION, INTERRUPTED);
    } finally {
      Thread.interrupted();
    }
  }

  static void requireInterrupt(Input input, boolean isStillSet) {
    if (!isStillSet) {
      throw new Violation(Rule.TERMINATION, input, "the interrupt to stay", "it was cleared");
    }
  }

  /** The call after this one shows a lock that was not released. */
  private static void failing(Subject subject, Input input) {
    LabelledSequence sequence = subject.labelled(input);
    sequence.pauseAfter(
        0,
        () -> {
          throw new UnsupportedOperationException("this sequence cannot be written");
        });
    try {
      subject.work(
          input,
          () -> subject.rotator().rotateAt(sequence, input.from(), input.middle(), input.to()));
    } catch (Violation passedOn) {
      return;
    }
    try {
      sequence.conclude();
    } catch (Violation found) {
      throw found.on(", after it swallowed what the sequence threw");
    }
  }

  /** As a list's listener may, or a sequence that is kept in other arrays. */
  private static void reentered(Subject subject, Input input) {
    LabelledSequence outer = subject.labelled(input);
    LabelledSequence inner = subject.labelled(input.withParts(input.right() + 4, input.left()));
    outer.pauseAfter(0, () -> subject.rotateAlone(inner));
    try {
      subject.rotateAlone(outer);
    } catch (Violation found) {
      throw found.under(Rule.CONCURRENCY, ", while the sequence made a call of its own");
    }
  }

  /** No failure, since only the collector can tell, and a pool's thread may let go late. */
  private static void warnIfRetained(Subject subject) {
    List<WeakReference<Object>> handed = handOver(subject);
    WeakReference<Object> control = new WeakReference<>(new Object());
    System.gc();
    if (control.refersTo(null) && !handed.stream().allMatch(data -> data.refersTo(null))) {
      subject.findings().warn("it keeps the caller's data from being collected after the call");
    }
  }

  private static List<WeakReference<Object>> handOver(Subject subject) {
    Input input = INPUTS.get(1);
    LabelledSequence sequence = subject.labelled(input);
    Specimen specimen = new Specimen(ArrayKind.INT, input, 0);
    subject.rotateAlone(sequence);
    subject.rotate(ArrayKind.INT, specimen, input);
    return List.of(new WeakReference<>(sequence), new WeakReference<>(specimen.array));
  }
}
