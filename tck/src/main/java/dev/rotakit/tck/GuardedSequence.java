package dev.rotakit.tck;

import dev.rotakit.Sequence;
import org.jspecify.annotations.Nullable;

/** Holds each operation to the range, the scratch and one thread, and counts its moves. */
abstract class GuardedSequence implements Sequence {
  /** Ends a call that was right as far as it was followed. */
  private static final class CutShort extends Error {
    private static final long serialVersionUID = 1;

    CutShort() {
      super("the TCK has seen enough of this call", null, false, false);
    }
  }

  /** So far past any allowed count that the algorithm must be going round in circles. */
  private static final long RUNAWAY_PER_ELEMENT = 8;

  private static final long RUNAWAY_BESIDES = 100_000;

  /** Between these, an operation does the least that it can. */
  private static final int OPERATIONS_PER_CHECKPOINT = 1024;

  /** A call is allowed time for its length, since it may plan before it moves. */
  private static final long MOST_STEPS_UP_FRONT = 1 << 26;

  final Input input;
  private final long from;
  private final long to;
  private final long length;
  private final int scratchSize;
  private final SlotSet written = new SlotSet();
  private Thread owner = Thread.currentThread();
  private long moves;
  private long operations;
  private long checkpoint = OPERATIONS_PER_CHECKPOINT;
  private @Nullable Runnable pause;
  private volatile long steps;
  private volatile boolean askedToShare;
  private volatile boolean cutShort;
  private volatile @Nullable Violation first;

  GuardedSequence(Input input, int scratchSize) {
    this.input = input;
    this.from = input.from();
    this.to = input.to();
    this.length = input.end();
    this.scratchSize = scratchSize;
    this.steps = Math.min(input.length(), MOST_STEPS_UP_FRONT);
  }

  /** Copies between locations. Scratch slots are the locations from {@link #length()} on. */
  abstract void transfer(long source, long target, long count);

  abstract void exchange(long first, long second, long count);

  abstract void mirror(long from, long to);

  /** Throws unless the range is rotated. */
  abstract void checkResult();

  /** Whether following the call any further would take too long. */
  abstract boolean hasHadEnough(long operations);

  /** Runs the task inside the call, after this many operations. */
  final void pauseAfter(long earlier, Runnable task) {
    checkpoint = earlier;
    pause = task;
  }

  /** Makes the calling thread the one that may use this. */
  final void adopt() {
    owner = Thread.currentThread();
  }

  final long moves() {
    return moves;
  }

  final long operations() {
    return operations;
  }

  /** Roughly the work done so far. Any thread may ask. */
  final long steps() {
    return steps;
  }

  final boolean wasAskedToShare() {
    return askedToShare;
  }

  final boolean wasCutShort() {
    return cutShort;
  }

  /** If so, it does not matter what the algorithm went on to throw or to swallow. */
  final boolean hasObjected() {
    return first != null || cutShort;
  }

  final void requireNoViolation() {
    Violation found = first;
    if (found != null) {
      throw found;
    }
  }

  /** Throws unless the call kept the rules. Returns whether it was followed to its end. */
  final boolean conclude() {
    requireNoViolation();
    if (!cutShort) {
      checkResult();
    }
    return !cutShort;
  }

  @Override
  public final long length() {
    return length;
  }

  @Override
  public final int scratchSize() {
    return scratchSize;
  }

  @Override
  public final int elementBytes() {
    return input.elementBytes();
  }

  @Override
  public final boolean isShareable() {
    askedToShare = true;
    return false;
  }

  @Override
  public void move(long source, long target) {
    copy(source, target, 1);
  }

  @Override
  public void swap(long i, long j) {
    if (admits(i, j, 1, 3)) {
      exchange(i, j, 1);
    }
  }

  @Override
  public final void copy(long source, long target, long count) {
    if (admits(source, target, count, count)) {
      transfer(source, target, count);
    }
  }

  @Override
  public void stash(long source, int slot, int count) {
    if (admits(source, source, count, count)) {
      checkSlots(slot, count);
      written.add(slot, slot + count);
      transfer(source, length + slot, count);
    }
  }

  @Override
  public void unstash(int slot, long target, int count) {
    if (admits(target, target, count, count)) {
      checkSlots(slot, count);
      if (!written.covers(slot, slot + count)) {
        throw readFirst(slot);
      }
      transfer(length + slot, target, count);
    }
  }

  @Override
  public final void swapRanges(long first, long second, long count) {
    if (admits(first, second, count, 3 * count)) {
      if (Math.abs(first - second) < count) {
        throw fail(
            Rule.RESULT,
            "ranges that do not overlap",
            "swapRanges(%s, %s, %s), whose result depends on the element type"
                .formatted(first, second, count));
      }
      exchange(first, second, count);
    }
  }

  @Override
  public final void reverse(long start, long end) {
    if (admits(start, start, end - start, 3 * ((end - start) / 2))) {
      mirror(start, end);
    }
  }

  /** Counts an operation on single elements if there is nothing else to do about it. */
  final boolean admitsAtOnce(long one, long other, int cost) {
    if (operations < checkpoint
        && Thread.currentThread() == owner
        && ((one - from) | (other - from) | (to - 1 - one) | (to - 1 - other)) >= 0) {
      operations++;
      moves += cost;
      return true;
    }
    return false;
  }

  final boolean hasWritten(int slot) {
    return written.startsWith(slot);
  }

  /** Another thread is ignored and not thrown at, since the caller may be waiting for it. */
  private boolean admits(long one, long other, long count, long cost) {
    if (Thread.currentThread() != owner) {
      noteIntruder();
      return false;
    }
    if (operations++ >= checkpoint) {
      atCheckpoint();
    }
    if (one < from || other < from || count < 0 || count > to - one || count > to - other) {
      throw outside(one < from || count > to - one ? one : other, count);
    }
    moves += cost;
    return true;
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the owner writes.
  private void atCheckpoint() {
    Runnable task = pause;
    if (task != null) {
      pause = null;
      task.run();
    }
    if (operations > RUNAWAY_PER_ELEMENT * input.length() + RUNAWAY_BESIDES) {
      throw fail(
          Rule.TERMINATION, "a normal return", "still going after " + operations + " operations");
    }
    if (hasHadEnough(operations)) {
      cutShort = true;
      throw new CutShort();
    }
    steps += OPERATIONS_PER_CHECKPOINT;
    checkpoint = operations + OPERATIONS_PER_CHECKPOINT;
  }

  private void checkSlots(int slot, int count) {
    if (slot < 0 || count > scratchSize - slot) {
      throw overrun(slot, count);
    }
  }

  private void noteIntruder() {
    if (first == null) {
      fail(
          Rule.CONFINEMENT,
          "the calling thread alone, since isShareable() is false",
          "an operation on the thread " + Operation.name(Thread.currentThread()));
    }
  }

  private Violation outside(long start, long count) {
    return fail(
        Rule.RANGE,
        "positions within [" + from + ", " + to + ")",
        "access to [" + start + ", " + (start + count) + ")");
  }

  private Violation overrun(int slot, long count) {
    return fail(
        Rule.SCRATCH,
        "slots within [0, " + scratchSize + ")",
        "access to slots [" + slot + ", " + (slot + count) + ")");
  }

  private Violation readFirst(int slot) {
    return fail(
        Rule.SCRATCH,
        "only written slots are read",
        "slot " + written.firstMissingFrom(slot) + " was read first");
  }

  final synchronized Violation fail(Rule rule, String expected, String actual) {
    Violation found = first;
    if (found == null) {
      found = new Violation(rule, input, expected, actual);
      first = found;
    }
    return found;
  }
}
