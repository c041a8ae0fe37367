package dev.rotakit.tck;

import dev.rotakit.tck.SharedCall.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the inputs on which an algorithm uses workers, for each kind of split and two widths. */
final class Thresholds {
  private static final int LAST_POWER = 30;

  /** A threshold in bytes is reached early, and an algorithm may treat wide elements apart. */
  private static final Setting WIDE = Setting.USUAL.withWidth(4096);

  /** What a call may use once the search has spent its operations. Workers tend to start early. */
  private static final long FEWEST_OPERATIONS = 1 << 12;

  /** For each kind of split, in which the shorter calls can be followed to their end. */
  private static final long OPERATIONS_PER_SPLIT = 1 << 22;

  private final Subject subject;
  private final List<Input> shortest = new ArrayList<>();
  private final List<Input> longest = new ArrayList<>();
  private long operationsLeft;

  private Thresholds(Subject subject) {
    this.subject = subject;
  }

  static Thresholds find(Subject subject) {
    Thresholds found = new Thresholds(subject);
    int all = splits(LAST_POWER, Setting.USUAL).size();
    boolean isFull = subject.depth().isFull();
    for (int split = 0; split < (isFull ? all : Inputs.MAIN_SPLITS); split++) {
      found.search(split, Setting.USUAL, isFull ? OPERATIONS_PER_SPLIT : 0);
    }
    for (int split = 0; split < Inputs.MAIN_SPLITS && isFull && found.hasAsked(); split++) {
      found.search(split, WIDE, 0);
    }
    return found;
  }

  /** Within twice the length at which workers begin. */
  List<Input> shortest() {
    return shortest;
  }

  /** Of about 2³⁰ elements, where workers may be used in another way. A quick run has none. */
  List<Input> longest() {
    return longest;
  }

  private boolean hasAsked() {
    return !subject.askedToShare().isEmpty();
  }

  private void search(int split, Setting setting, long operations) {
    operationsLeft = 0;
    Optional<Input> top = withWorkers(LAST_POWER, split, setting);
    // One that does not ask has no right to workers, so the longest range is enough to show them.
    if (top.isEmpty() && !hasAsked()) {
      return;
    }
    if (split < Inputs.MAIN_SPLITS && setting.equals(Setting.USUAL) && subject.depth().isFull()) {
      top.ifPresent(longest::add);
    }
    operationsLeft = operations;
    for (int power = 2; power <= LAST_POWER; power += 2) {
      Optional<Input> found = withWorkers(power, split, setting);
      if (found.isPresent()) {
        shortest.add(withWorkers(power - 1, split, setting).orElse(found.get()));
        return;
      }
    }
  }

  private Optional<Input> withWorkers(int power, int split, Setting setting) {
    return Optional.of(splits(power, setting).get(split))
        .filter(Input::hasTwoParts)
        .map(Input::plausible)
        .filter(this::usesWorkers);
  }

  /** Odd, and so far above the power that the longer part reaches it too if the other is short. */
  private static List<Input> splits(int power, Setting setting) {
    return Inputs.mainSplitsFirst((1L << power) + (1L << power) / 8 | 1, setting);
  }

  private boolean usesWorkers(Input input) {
    GuardedSequence guarded =
        new ProbedSequence(
            input, subject.slots(input), Math.max(FEWEST_OPERATIONS, operationsLeft));
    SharedCall call = new SharedCall(subject, guarded, true);
    call.start(call.untilAWorker(Wait.SHORT));
    call.awaitWorker(Wait.SHORT);
    try {
      call.end();
    } catch (Violation found) {
      // The checks that follow find it again, and can say more about its cause.
      if (!call.sequence.hasSeenWorker() || !call.hasEnded()) {
        throw found.on(SharedResultCheck.CONDITION);
      }
    }
    operationsLeft -= guarded.operations();
    return call.sequence.hasSeenWorker();
  }
}
