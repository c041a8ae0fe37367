package dev.rotakit.tck;

/**
 * Rules 1 to 4 again, on a sequence that threads may share, for each input on which the algorithm
 * has asked for one since the last run. Its threads run free, so this comes after the checks that
 * would name a race.
 */
final class SharedResultCheck {
  static final String CONDITION = ", on a sequence that threads may share";

  /** Each operation takes a lock, so single moves are followed as labels only up to here. */
  private static final long LONGEST_LABELLED = 1 << 22;

  /** Labels are the cheaper way to follow a range shorter than this. */
  private static final long SHORTEST_AS_RUNS = 1 << 12;

  private static final long OPERATIONS_WITHOUT_LABELS = 1 << 14;

  private SharedResultCheck() {}

  static void run(Subject subject) {
    for (Input input : subject.askedToShare()) {
      try {
        check(subject, input);
      } catch (Violation found) {
        throw found.on(CONDITION);
      }
    }
    subject.askedToShare().clear();
  }

  private static void check(Subject subject, Input input) {
    int slots = subject.slots(input);
    boolean isDone =
        input.length() >= SHORTEST_AS_RUNS
            && rotate(subject, new RunSequence(input, slots, Depth.QUICK.runsPerLength()));
    if (!isDone) {
      rotate(
          subject,
          input.length() <= Math.min(LONGEST_LABELLED, subject.depth().longestStepwise())
              ? subject.labelled(input)
              : new ProbedSequence(input, slots, OPERATIONS_WITHOUT_LABELS));
    }
  }

  private static boolean rotate(Subject subject, GuardedSequence guarded) {
    SharedSequence shared = new SharedSequence(guarded, true);
    shared.rotateWith(subject);
    boolean finished = shared.conclude();
    if (finished) {
      subject.requireBound(guarded);
    }
    return finished;
  }
}
