package dev.rotakit.tck;

import dev.rotakit.tck.SharedCall.Wait;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rule 13 on one input. A first call shows which locations several threads use. For each, another
 * call has an operation there held until nothing else can run. If a second one arrives meanwhile,
 * nothing orders the two. If something does, the other thread just waits, and the hold ends.
 */
final class WorkerOrderCheck {
  /** In the first call, threads take turns for this many operations, so that each gets work. */
  private static final int TURNS = 64;

  /** Of those turns, the ones that a thread on its own waits long in, for a pool to wake. */
  private static final int LONG_TURNS = 12;

  private static final int MOST_LOCATIONS = 8;
  private static final int MOST_LAST_OPERATIONS = 4;

  /** At one location, besides those that the first call gave. */
  private static final int MOST_HOLDS = 4;

  private final Subject subject;
  private final Input input;
  private final long mostOperations;
  private final AccessHistory history = new AccessHistory();
  private @Nullable Violation wrongOutcome;
  private boolean wasEverRight;
  private long operations;

  WorkerOrderCheck(Subject subject, Input input, long mostOperations) {
    this.subject = subject;
    this.input = input;
    this.mostOperations = mostOperations;
  }

  AccessHistory history() {
    return history;
  }

  /** Of all its calls so far. */
  long operations() {
    return operations;
  }

  void run() {
    takeTurns();
    for (AccessHistory.Shared shared : fromBothEnds(history.shared(), MOST_LOCATIONS)) {
      hold(new AtLocation(shared));
    }
    // A worker that says it has finished too early may conflict with nobody.
    for (Operation last : fromBothEnds(history.lastOfWorkers(), MOST_LAST_OPERATIONS)) {
      hold(last::repeats);
    }
    if (wrongOutcome != null) {
      throw wasEverRight ? wrongOutcome.under(Rule.WORKER_ORDER, "") : wrongOutcome;
    }
  }

  static <T> List<T> fromBothEnds(List<T> all, int most) {
    return IntStream.range(0, Math.min(most, all.size()))
        .mapToObj(i -> all.get(i % 2 == 0 ? i / 2 : all.size() - 1 - i / 2))
        .toList();
  }

  private void takeTurns() {
    GuardedSequence guarded = subject.followed(input, mostOperations);
    SharedCall call = new SharedCall(subject, guarded, true);
    call.sequence.watch(history::add);
    call.start(call.untilAWorker(Wait.LONG));
    List<Operation> held = call.awaitWorker(Wait.LONG);
    int longTurns = 0;
    for (int turn = 0; turn < TURNS && !held.isEmpty(); turn++) {
      call.sequence.releaseIf(held.get(0)::equals);
      held = call.settle(Wait.SHORT);
      if (held.size() < 2 && longTurns++ < LONG_TURNS) {
        held = call.settle(Wait.LONG);
      }
    }
    finish(call, guarded, ", as its threads took turns");
  }

  private void hold(Predicate<Operation> toHold) {
    GuardedSequence guarded = subject.followed(input, mostOperations);
    SharedCall call = new SharedCall(subject, guarded, true);
    call.start(toHold);
    String condition = SharedResultCheck.CONDITION;
    for (List<Operation> held = call.settle(Wait.LONG);
        !held.isEmpty() || !call.isOver();
        held = call.settle(Wait.LONG)) {
      if (!held.isEmpty()) {
        condition = ", with " + held.get(0) + " held back";
        call.sequence.releaseIf(held.get(0)::equals);
      }
    }
    finish(call, guarded, condition);
  }

  /** A wrong result may come from a race that a later hold will name, so it is kept for the end. */
  private void finish(SharedCall call, GuardedSequence guarded, String condition) {
    try {
      call.finish();
      wasEverRight = true;
    } catch (Violation found) {
      if (List.of(Rule.WORKER_ORDER, Rule.WORKER_END, Rule.CONFINEMENT).contains(found.rule)) {
        throw found;
      }
      wrongOutcome = wrongOutcome == null ? found.on(condition) : wrongOutcome;
    }
    operations += guarded.operations();
  }

  /** The accesses to one location just before and just after another thread takes it over. */
  private static final class AtLocation implements Predicate<Operation> {
    private final AccessHistory.Shared shared;
    private @Nullable Thread latest;
    private int accesses;
    private int changes;

    AtLocation(AccessHistory.Shared shared) {
      this.shared = shared;
    }

    @Override
    public boolean test(Operation operation) {
      if (!operation.touches(shared.location())) {
        return false;
      }
      boolean isFirstOfAThread = operation.thread() != latest && changes++ < MOST_HOLDS;
      latest = operation.thread();
      return shared.lastOfAThread().contains(++accesses) || isFirstOfAThread;
    }
  }
}
