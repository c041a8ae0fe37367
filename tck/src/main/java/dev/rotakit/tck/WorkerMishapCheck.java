package dev.rotakit.tck;

import dev.rotakit.tck.SharedCall.Wait;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What may befall a call while its workers run: a sequence that refuses them (rule 12), an
 * interrupt (7), a second call (6), or a worker that is slow or fails (14).
 */
final class WorkerMishapCheck {
  /** Longer than the timeouts that people pick for a join. */
  private static final Duration SLOW_WORKER = Duration.ofMillis(1200);

  private static final int MOST_FAILING_THREADS = 4;

  private final Subject subject;
  private final Input input;
  private final long mostOperations;

  /** A worker's last operation, for what the plugin does only in a later phase. */
  private final Operation late;

  WorkerMishapCheck(Subject subject, Input input, long mostOperations, Operation late) {
    this.subject = subject;
    this.input = input;
    this.mostOperations = mostOperations;
    this.late = late;
  }

  void refuseWorkers() {
    SharedCall call = new SharedCall(subject, subject.followed(input, mostOperations), false);
    blame(
        Rule.CONFINEMENT,
        ", on a sequence that is shareable on the calling thread alone",
        () -> withWorkersHeld(call).finish());
  }

  void interrupt() {
    blame(
        Rule.TERMINATION,
        MishapCheck.INTERRUPTED,
        () -> finishInterrupted(waitingForWorkers(call(input).interrupted())));
    blame(
        Rule.TERMINATION,
        ", interrupted as it waited for a worker",
        () -> {
          interrupt(waitingForWorkers(call(input)));
          interrupt(waitingForLate());
        });
  }

  private void interrupt(SharedCall call) {
    // Work that has no fixed owner may have gone to the caller this time.
    if (call.hasEnded() || call.sequence.held().isEmpty()) {
      call.finish();
      return;
    }
    call.caller().interrupt();
    call.settle(Wait.LONG);
    finishInterrupted(call);
  }

  private void finishInterrupted(SharedCall call) {
    call.finish();
    MishapCheck.requireInterrupt(input, call.endedInterrupted() || call.wasCutShort());
  }

  void callAgain() {
    blame(
        Rule.CONCURRENCY,
        InterleavingCheck.CONDITION,
        () -> {
          callBeside(withWorkersHeld(call(input)));
          callBeside(waitingForWorkers(call(input)));
        });
  }

  private void callBeside(SharedCall held) {
    SharedCall second = call(input.beside());
    second.start(operation -> false);
    second.settle(Wait.LONG);
    // Released with its workers, a caller that now waits for the wrong ones might still come last.
    releaseCaller(held).finish();
    second.finish();
  }

  /** Only a timeout can tell this from the shorter holds, so a quick run looks for one first. */
  void delayWorkers() {
    blame(
        Rule.WORKER_END,
        ", with a worker that took " + SLOW_WORKER.toMillis() + " ms",
        () -> {
          SharedCall call = waitingForWorkers(call(input));
          if (subject.depth().isFull() || call.caller().getState() == Thread.State.TIMED_WAITING) {
            Watchdog.endsWithin(call.caller(), SLOW_WORKER.toMillis());
          }
          call.finish();
        });
  }

  /** Each thread fails in turn while the others are held. */
  void fail() {
    for (int turn = 0, threads = 1; turn < threads; turn++) {
      SharedCall call = withWorkersHeld(call(input));
      List<Operation> held =
          WorkerOrderCheck.fromBothEnds(
              call.sequence.held().stream()
                  .sorted(Comparator.comparingLong(Operation::first))
                  .toList(),
              MOST_FAILING_THREADS);
      threads = Math.max(threads, held.size());
      fail(call, held.stream().skip(turn).toList(), new SequenceFailure());
    }
    SharedCall call = waitingForLate();
    fail(call, call.sequence.held(), new SequenceFailure());
    // A mapped file that was cut short throws an error.
    call = waitingForWorkers(call(input));
    fail(call, call.sequence.held(), new InternalError(SequenceFailure.MESSAGE));
  }

  /** The first of these operations throws, if there is one. */
  private void fail(SharedCall call, List<Operation> held, Throwable failure) {
    if (held.isEmpty()) {
      call.finish();
      return;
    }
    call.sequence.replace(held.get(0), () -> raise(failure));
    blame(
        Rule.WORKER_END,
        ", where " + held.get(0) + " threw " + failure.getClass().getSimpleName(),
        () -> {
          call.settle(Wait.LONG);
          Violation thrown = call.end();
          // A call that was also cut short may throw either.
          if (!call.wasCutShort() && (thrown == null || !carries(thrown, failure))) {
            throw new Violation(
                Rule.WORKER_END,
                input,
                "the call to throw that, or an exception that has it as its cause",
                thrown == null ? "a normal return" : "only " + thrown.getCause());
          }
        });
  }

  private static void raise(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) failure;
  }

  private static boolean carries(Throwable thrown, Throwable failure) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Queue<Throwable> next = new ArrayDeque<>(List.of(thrown));
    while (!next.isEmpty()) {
      Throwable one = next.remove();
      if (seen.add(one)) {
        Stream.ofNullable(one.getCause()).forEach(next::add);
        Collections.addAll(next, one.getSuppressed());
      }
    }
    return seen.contains(failure);
  }

  private SharedCall call(Input on) {
    return new SharedCall(subject, subject.followed(on, mostOperations), true);
  }

  /** Each thread is held at its next operation, from the first of a worker on. */
  private static SharedCall withWorkersHeld(SharedCall call) {
    call.start(call.untilAWorker(Wait.LONG));
    call.awaitWorker(Wait.LONG);
    return call;
  }

  /** The workers are held, and the caller has gone as far as it can. */
  private static SharedCall waitingForWorkers(SharedCall call) {
    return releaseCaller(withWorkersHeld(call));
  }

  private static SharedCall releaseCaller(SharedCall call) {
    call.sequence.holdIf(Predicate.not(Operation::byCaller));
    call.sequence.releaseIf(Operation::byCaller);
    call.settle(Wait.LONG);
    return call;
  }

  private SharedCall waitingForLate() {
    SharedCall call = call(input);
    call.start(operation -> !operation.byCaller() && late.repeats(operation));
    call.awaitWorker(Wait.LONG);
    return call;
  }

  private static void blame(Rule rule, String condition, Runnable trial) {
    try {
      trial.run();
    } catch (Violation found) {
      throw found.under(rule, condition);
    }
  }

  private static final class SequenceFailure extends RuntimeException {
    private static final long serialVersionUID = 1;
    static final String MESSAGE = "the TCK made this operation fail";

    SequenceFailure() {
      super(MESSAGE);
    }
  }
}
