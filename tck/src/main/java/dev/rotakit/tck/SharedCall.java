package dev.rotakit.tck;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A call on a {@link SharedSequence}, made on another thread so that a check can steer it: hold
 * operations, let everything else settle, and then decide what happens next.
 */
final class SharedCall {
  /**
   * How long nothing may happen before a call counts as settled. A thread that was woken still
   * looks blocked until it runs. The wait is counted in sleeps, which a busy machine stretches too.
   */
  enum Wait {
    SHORT(2, 4),
    LONG(24, 16);

    private final int sleeps;

    /** The operations in a row that are held to let a worker start. */
    private final int holdsInARow;

    Wait(int sleeps, int holdsInARow) {
      this.sleeps = sleeps;
      this.holdsInARow = holdsInARow;
    }
  }

  private static final long SLEEP_NANOS = TimeUnit.MICROSECONDS.toNanos(400);

  /** A thread that seems runnable for this long and uses no processor is none of the plugin's. */
  private static final int MOST_SLEEPS = 5000;

  /** A plugin may ask before each of its many operations. */
  private static final int MOST_HOLDS_FOR_A_WORKER = 64;

  final SharedSequence sequence;
  private final GuardedSequence guarded;
  private final Subject subject;
  private @Nullable Thread caller;
  private volatile @Nullable Violation thrown;
  private boolean startsInterrupted;
  private volatile boolean endedInterrupted;
  private int holdsForAWorker;

  SharedCall(Subject subject, GuardedSequence guarded, boolean admitsWorkers) {
    this.subject = subject;
    this.guarded = guarded;
    this.sequence = new SharedSequence(guarded, admitsWorkers);
  }

  /** Has the calling thread be interrupted before the call. */
  SharedCall interrupted() {
    startsInterrupted = true;
    return this;
  }

  void start(Predicate<Operation> toHold) {
    sequence.holdIf(toHold);
    caller = subject.watchdog().start(this::call);
  }

  private void call() {
    if (startsInterrupted) {
      Thread.currentThread().interrupt();
    }
    try {
      sequence.rotateWith(subject);
    } catch (Violation found) {
      thrown = found;
    }
    endedInterrupted = Thread.currentThread().isInterrupted();
  }

  Thread caller() {
    return Objects.requireNonNull(caller);
  }

  /**
   * Holds the caller now and then, or it might do all the work itself before a worker has woken.
   * From the first operation of a worker on, it holds all.
   */
  Predicate<Operation> untilAWorker(Wait wait) {
    return operation -> {
      long index = sequence.sinceAsked();
      boolean isDue = index < wait.holdsInARow || Long.bitCount(index) == 1;
      return sequence.hasSeenWorker() || (isDue && holdsForAWorker++ < MOST_HOLDS_FOR_A_WORKER);
    };
  }

  /** Lets the caller go on until a worker is held. Returns all that is held then, if anything. */
  List<Operation> awaitWorker(Wait wait) {
    List<Operation> held = settle(wait);
    while (held.stream().allMatch(Operation::byCaller) && !hasEnded()) {
      sequence.releaseIf(held::contains);
      if (held.isEmpty() && isOver()) {
        break;
      }
      held = settle(wait);
    }
    return held;
  }

  /** Waits until no thread gets any further. Returns the operations that are held, oldest first. */
  List<Operation> settle(Wait wait) {
    ThreadStates states = subject.threadStates();
    long seen = -1;
    int quiet = 0;
    int sleeps = 0;
    while (quiet < (hasEnded() && sequence.hasSeenWorker() ? Wait.SHORT : wait).sleeps) {
      subject.watchdog().sleep(SLEEP_NANOS);
      long events = sequence.events();
      if (events != seen) {
        seen = events;
        quiet = 0;
        sleeps = 0;
        states.restartClocks();
      } else if (states.areAllBlockedOrSpinning()) {
        quiet++;
      } else if (++sleeps == MOST_SLEEPS) {
        states.ignoreRunnable();
      } else {
        quiet = 0;
      }
    }
    return sequence.held();
  }

  boolean hasEnded() {
    return sequence.hasEnded();
  }

  /**
   * For a call that has settled with nothing held: waits until it has ended, or moves again.
   * Returns whether there is nothing more to steer.
   */
  boolean isOver() {
    long seen = sequence.events();
    // Less than the patience, so that this finding comes before the watchdog's vaguer one.
    long deadlockNanos = subject.watchdog().patience().toNanos() / 2;
    long blockedNanos = 0;
    while (!hasEnded() && sequence.events() == seen && sequence.held().isEmpty()) {
      subject.watchdog().sleep(SLEEP_NANOS);
      boolean isBlocked = sequence.hasSeenWorker() && subject.threadStates().areAllBlocked();
      // A sum, since any timer in the JVM ends a streak.
      blockedNanos += isBlocked ? SLEEP_NANOS : 0;
      if (blockedNanos > deadlockNanos) {
        String actual = "every thread is blocked, and the calling thread at " + whereCallerIs();
        throw explained(guarded.fail(Rule.TERMINATION, "the call to end", actual));
      }
    }
    return hasEnded();
  }

  /** To a plugin, being cut short is a failure of the sequence like any other. */
  private Violation explained(Violation found) {
    boolean isAboutTheEnd = found.rule == Rule.TERMINATION || found.rule == Rule.WORKER_END;
    return isAboutTheEnd && wasCutShort()
        ? found.under(Rule.WORKER_END, ", after the sequence threw an error to end a long call")
        : found;
  }

  boolean wasCutShort() {
    return guarded.wasCutShort();
  }

  /** The innermost frame that is not the JDK's. */
  private String whereCallerIs() {
    for (StackTraceElement frame : caller().getStackTrace()) {
      if (!"java.base".equals(frame.getModuleName())) {
        return frame.toString();
      }
    }
    return "its end";
  }

  /** Lets the call end. Throws if an operation broke a rule, and returns what the call threw. */
  @Nullable Violation end() {
    sequence.holdIf(operation -> false);
    sequence.releaseIf(operation -> true);
    do {
      settle(Wait.SHORT);
    } while (!isOver());
    Watchdog.join(caller());
    try {
      guarded.requireNoViolation();
    } catch (Violation found) {
      throw explained(found);
    }
    return thrown;
  }

  /** Lets the call end, and throws unless it kept the rules. */
  void finish() {
    Violation found = end();
    if (found != null) {
      throw found;
    }
    sequence.conclude();
  }

  boolean endedInterrupted() {
    return endedInterrupted;
  }
}
