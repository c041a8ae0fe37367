package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import org.jspecify.annotations.Nullable;

/** Holds each operation to the range and the declared scratch, and counts its moves. */
abstract class GuardedSequence implements Sequence {
  /** So far past any allowed count that the algorithm must be going round in circles. */
  private static final long RUNAWAY_OPERATIONS_PER_ELEMENT = 1000;

  final Input input;
  private final int scratchSize;
  private final SlotSet written = new SlotSet();
  private long moves;
  private long operations;
  private @Nullable Violation first;

  GuardedSequence(RotationAlgorithm algorithm, Input input) {
    int declared = algorithm.scratchSize(input.left(), input.right(), input.elementBytes());
    if (declared < 0) {
      throw new Violation(
          Rule.SCRATCH, input, "a scratch size of 0 or more", "scratchSize returned " + declared);
    }
    this.input = input;
    this.scratchSize = Math.min(declared, input.scratchLimit());
  }

  /** Copies between locations. Scratch slots are the locations from {@link #length()} on. */
  abstract void transfer(long source, long target, long count);

  abstract void exchange(long first, long second, long count);

  abstract void mirror(long from, long to);

  /** Throws unless the range is rotated. */
  abstract void checkResult();

  /** Called before each operation, with the number of earlier ones. */
  void beforeOperation(long earlier) {}

  /** Runs the algorithm, checks the result and returns the moves. */
  final long rotateWith(RotationAlgorithm algorithm) {
    try {
      algorithm.rotate(this, input.from(), input.middle(), input.to());
    } catch (RuntimeException | Error e) {
      if (first == null) {
        throw e;
      }
    }
    if (first != null) {
      throw first; // Even if the algorithm swallowed it, or threw something else.
    }
    checkResult();
    return moves;
  }

  @Override
  public final long length() {
    return input.to() + input.margin();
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
  public final void move(long source, long target) {
    copy(source, target, 1);
  }

  @Override
  public final void swap(long i, long j) {
    admit(i, j, 1, 3);
    exchange(i, j, 1);
  }

  @Override
  public final void copy(long source, long target, long count) {
    admit(source, target, count, count);
    transfer(source, target, count);
  }

  @Override
  public final void stash(long source, int slot, int count) {
    admit(source, source, count, count);
    checkSlots(slot, count);
    written.add(slot, slot + count);
    transfer(source, length() + slot, count);
  }

  @Override
  public final void unstash(int slot, long target, int count) {
    admit(target, target, count, count);
    checkSlots(slot, count);
    int unwritten = written.firstMissingFrom(slot);
    if (unwritten < slot + count) {
      throw fail(
          Rule.SCRATCH, "only written slots are read", "slot " + unwritten + " was read first");
    }
    transfer(length() + slot, target, count);
  }

  @Override
  public final void swapRanges(long first, long second, long count) {
    admit(first, second, count, 3 * count);
    if (Math.abs(first - second) < count) {
      throw fail(
          Rule.RESULT,
          "ranges that do not overlap",
          "swapRanges("
              + first
              + ", "
              + second
              + ", "
              + count
              + "), whose result depends on the element type");
    }
    exchange(first, second, count);
  }

  @Override
  public final void reverse(long from, long to) {
    admit(from, from, to - from, 3 * ((to - from) / 2));
    mirror(from, to);
  }

  private void admit(long one, long other, long count, long cost) {
    beforeOperation(operations++);
    checkRange(one, count);
    checkRange(other, count);
    moves += cost;
    if (operations > RUNAWAY_OPERATIONS_PER_ELEMENT * input.length()) {
      throw fail(
          Rule.TERMINATION, "a normal return", "still going after " + operations + " operations");
    }
  }

  private void checkRange(long start, long count) {
    if (start < input.from() || count < 0 || count > input.to() - start) {
      throw fail(
          Rule.RANGE,
          "positions within [" + input.from() + ", " + input.to() + ")",
          "access to [" + start + ", " + (start + count) + ")");
    }
  }

  private void checkSlots(int slot, int count) {
    if (slot < 0 || count > scratchSize - slot) {
      throw fail(
          Rule.SCRATCH,
          "slots within [0, " + scratchSize + ")",
          "access to slots [" + slot + ", " + ((long) slot + count) + ")");
    }
  }

  private Violation fail(Rule rule, String expected, String actual) {
    if (first == null) {
      first = new Violation(rule, input, expected, actual);
    }
    return first;
  }
}
