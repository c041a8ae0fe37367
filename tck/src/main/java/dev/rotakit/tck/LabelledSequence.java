package dev.rotakit.tck;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Every element is the index that it started at, so any misplacement shows. */
final class LabelledSequence extends GuardedSequence {
  private static final int SHORT_ENOUGH_TO_PRINT = 24;

  private final long from;
  private final long firstSlot;
  private final int size;

  /** The range, and then as much of scratch as has been used. */
  private int[] labels;

  LabelledSequence(Input input, int scratchSize) {
    super(input, scratchSize);
    from = input.from();
    firstSlot = input.end();
    size = (int) input.length();
    labels = new int[size + Math.min(scratchSize, size)];
    for (int i = 0; i < size; i++) {
      labels[i] = i;
    }
  }

  @Override
  void transfer(long source, long target, long count) {
    int origin = index(source);
    int destination = index(target);
    if (count == 0) {
      return;
    }
    if (destination + count > labels.length) {
      labels = Arrays.copyOf(labels, (int) (destination + count + labels.length / 4));
    }
    if (count == 1) {
      labels[destination] = labels[origin];
    } else {
      System.arraycopy(labels, origin, labels, destination, (int) count);
    }
  }

  @Override
  void exchange(long first, long second, long count) {
    int one = (int) (first - from);
    int other = (int) (second - from);
    for (int i = 0; i < (int) count; i++) {
      exchange(one + i, other + i);
    }
  }

  private void exchange(int i, int j) {
    int held = labels[i];
    labels[i] = labels[j];
    labels[j] = held;
  }

  @Override
  void mirror(long start, long end) {
    for (int i = (int) (start - from), j = (int) (end - from) - 1; i < j; i++, j--) {
      exchange(i, j);
    }
  }

  @Override
  boolean hasHadEnough(long operations) {
    return false;
  }

  @Override
  void checkResult() {
    int left = (int) input.left();
    int right = (int) input.right();
    for (int i = 0; i < size; i++) {
      if (labels[i] != (i < right ? i + left : i - right)) {
        throw misplaced(i);
      }
    }
  }

  private Violation misplaced(int index) {
    if (size <= SHORT_ENOUGH_TO_PRINT) {
      return new Violation(
          Rule.RESULT,
          input,
          Arrays.toString(IntStream.range(0, size).map(this::expected).toArray()),
          Arrays.toString(Arrays.copyOf(labels, size)));
    }
    return new Violation(
        Rule.RESULT,
        input,
        "old element " + expected(index) + " at index " + index + " of the range",
        "old element " + labels[index]);
  }

  private int expected(int index) {
    return (int) (input.origin(from + index) - from);
  }

  private int index(long location) {
    return (int) (location < firstSlot ? location - from : location - firstSlot + size);
  }
}
