package dev.rotakit.tck;

import dev.rotakit.Sequence;
import dev.rotakit.tck.Operation.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets the threads of one call share a guarded sequence, and can hold an operation back before it
 * takes effect. No correct plugin can tell a held operation from a slow one, so whatever happens
 * meanwhile can happen to an application too.
 */
final class SharedSequence implements Sequence {
  private static final class Hold {
    final Operation operation;
    boolean isReleased;
    @Nullable Runnable instead;

    Hold(Operation operation) {
      this.operation = operation;
    }
  }

  private final GuardedSequence guarded;
  private final boolean admitsWorkers;

  /** Oldest first. One that is released stays here until its thread has woken. */
  private final List<Hold> holds = new ArrayList<>();

  private Predicate<Operation> toHold = operation -> false;
  private Consumer<Operation> watcher = operation -> {};
  private @Nullable Thread caller;
  private @Nullable String ending;
  private boolean hasSeenWorker;
  private long events;
  private long sinceAsked;

  /** One that admits no workers is shareable on the calling thread alone, as confined memory is. */
  SharedSequence(GuardedSequence guarded, boolean admitsWorkers) {
    this.guarded = guarded;
    this.admitsWorkers = admitsWorkers;
  }

  /** Makes the one call that this sequence is for. */
  void rotateWith(Subject subject) {
    synchronized (this) {
      caller = Thread.currentThread();
    }
    String how = "thrown";
    try {
      how = subject.call(guarded, this) ? "returned" : how;
    } finally {
      end(how);
    }
  }

  private synchronized void end(String how) {
    ending = how;
    events++;
    holds.forEach(hold -> outlived(hold.operation));
  }

  /** The watcher sees every later operation, one at a time, in the order of their arrival. */
  synchronized void watch(Consumer<Operation> newWatcher) {
    watcher = newWatcher;
  }

  /** So does the test. */
  synchronized void holdIf(Predicate<Operation> test) {
    toHold = test;
  }

  /** Oldest first. */
  synchronized List<Operation> held() {
    return holds.stream().filter(hold -> !hold.isReleased).map(hold -> hold.operation).toList();
  }

  synchronized void releaseIf(Predicate<Operation> test) {
    holds.forEach(hold -> hold.isReleased |= test.test(hold.operation));
    events++;
    notifyAll();
  }

  /** Has the thread of a held operation run this first, which may throw. */
  synchronized void replace(Operation operation, Runnable instead) {
    holds.stream()
        .filter(hold -> hold.operation.equals(operation))
        .forEach(hold -> hold.instead = instead);
    releaseIf(operation::equals);
  }

  /** Grows with all that happens here, and for as long as a released thread has yet to wake. */
  synchronized long events() {
    return holds.stream().anyMatch(hold -> hold.isReleased) ? ++events : events;
  }

  synchronized boolean hasSeenWorker() {
    return hasSeenWorker;
  }

  synchronized boolean hasEnded() {
    return ending != null;
  }

  /** The operations since the caller last asked {@link #isShareable}, or else since the start. */
  synchronized long sinceAsked() {
    return sinceAsked;
  }

  /** As {@link GuardedSequence#conclude}, which no late worker may disturb. */
  synchronized boolean conclude() {
    return guarded.conclude();
  }

  private synchronized void perform(Kind kind, long first, long second, long count) {
    Thread thread = Thread.currentThread();
    Operation operation = new Operation(kind, first, second, count, thread, thread == caller);
    events++;
    hasSeenWorker |= !operation.byCaller();
    if (ending != null) {
      outlived(operation);
      return;
    }
    if (!admitsWorkers && !operation.byCaller()) {
      guarded.fail(
          Rule.CONFINEMENT,
          "each thread to ask isShareable() for itself, and to keep off if it is false",
          operation + ", where it is false");
    }
    for (Hold hold : holds) {
      if (hold.operation.conflictsWith(operation)) {
        raced(hold.operation, operation);
      }
    }
    watcher.accept(operation);
    boolean isHeld = toHold.test(operation) && !guarded.hasObjected();
    sinceAsked++;
    if (isHeld) {
      await(new Hold(operation));
    }
    guarded.adopt();
    operation.applyTo(guarded);
  }

  /** An interrupt does not end it and is not lost, just as in a slow copy. */
  private void await(Hold hold) {
    holds.add(hold);
    boolean interrupted = false;
    while (!hold.isReleased) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    holds.remove(hold);
    events++;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (hold.instead != null) {
      hold.instead.run();
    }
  }

  private void raced(Operation held, Operation next) {
    String actual = next + " began before " + held + " had ended";
    if (held.kind() == Kind.SWAP_RANGES && next.kind() == Kind.SWAP_RANGES) {
      guarded.fail(Rule.CONFINEMENT, "one thread at a time in swapRanges", actual);
    } else {
      guarded.fail(
          Rule.WORKER_ORDER, "one to wait for the other, as one writes what both use", actual);
    }
  }

  private void outlived(Operation operation) {
    guarded.fail(
        Rule.WORKER_END,
        "the calling thread to wait for its workers",
        operation + " had not ended when the call had " + ending);
  }

  @Override
  public synchronized boolean isShareable() {
    events++;
    if (Thread.currentThread() != caller) {
      return admitsWorkers;
    }
    sinceAsked = 0;
    return true;
  }

  @Override
  public long length() {
    return guarded.length();
  }

  @Override
  public int scratchSize() {
    return guarded.scratchSize();
  }

  @Override
  public int elementBytes() {
    return guarded.elementBytes();
  }

  @Override
  public void move(long source, long target) {
    perform(Kind.MOVE, source, target, 1);
  }

  @Override
  public void swap(long i, long j) {
    perform(Kind.SWAP, i, j, 1);
  }

  @Override
  public void stash(long source, int slot, int count) {
    perform(Kind.STASH, source, slot, count);
  }

  @Override
  public void unstash(int slot, long target, int count) {
    perform(Kind.UNSTASH, slot, target, count);
  }

  @Override
  public void copy(long source, long target, long count) {
    perform(Kind.COPY, source, target, count);
  }

  @Override
  public void swapRanges(long first, long second, long count) {
    perform(Kind.SWAP_RANGES, first, second, count);
  }

  @Override
  public void reverse(long from, long to) {
    perform(Kind.REVERSE, from, to, to - from);
  }
}
