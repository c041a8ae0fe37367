package dev.rotakit.tck;

import java.lang.ref.WeakReference;
import java.util.List;

/**
 * What else may befall a call: an interrupt, a sequence that fails, or one that rotates in turn.
 */
final class MishapCheck {
  private static final List<Input> INPUTS =
      List.of(
          new Input(8, 13, Setting.USUAL),
          new Input(987, 610, Setting.USUAL),
          new Input(28_657, 46_368, Setting.USUAL.withWidth(1 << 14)));

  private MishapCheck() {}

  static void run(Subject subject) {
    for (Input input : INPUTS) {
      interrupted(subject, input);
      failing(subject, input);
      reentered(subject, input);
    }
    warnIfRetained(subject);
  }

  /** A cancelled task must not be left with half a rotation, nor lose its cancellation. */
  private static void interrupted(Subject subject, Input input) {
    Thread.currentThread().interrupt();
    try {
      subject.rotate(subject.labelled(input));
      subject.rotate(ArrayKind.INT, new Specimen(ArrayKind.INT, input, 0), input);
      if (!Thread.currentThread().isInterrupted()) {
        throw new Violation(Rule.TERMINATION, input, "the interrupt to stay", "it was cleared");
      }
    } catch (Violation found) {
      throw found.under(Rule.TERMINATION, ", on a thread that was interrupted");
    } finally {
      Thread.interrupted();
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
