package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Every element is the position that it started at, so any misplacement shows. */
class LabelledSequence extends GuardedSequence {
  private static final int SHORT_ENOUGH_TO_PRINT = 24;

  /** The range, the margin after it, and as much of scratch as has been used. */
  private int[] labels;

  LabelledSequence(RotationAlgorithm algorithm, Input input) {
    super(algorithm, input);
    labels = new int[(int) (input.length() + input.margin())];
    Arrays.setAll(labels, i -> i);
  }

  @Override
  final void transfer(long source, long target, long count) {
    int end = index(Math.max(source, target) + count);
    if (end > labels.length) {
      labels = Arrays.copyOf(labels, Math.max(end, labels.length + labels.length / 4));
    }
    System.arraycopy(labels, index(source), labels, index(target), (int) count);
  }

  @Override
  final void exchange(long first, long second, long count) {
    for (int i = 0; i < count; i++) {
      int held = labels[index(first) + i];
      labels[index(first) + i] = labels[index(second) + i];
      labels[index(second) + i] = held;
    }
  }

  @Override
  final void mirror(long from, long to) {
    for (long i = from, j = to - 1; i < j; i++, j--) {
      exchange(i, j, 1);
    }
  }

  @Override
  final void checkResult() {
    int length = (int) input.length();
    for (int i = 0; i < length; i++) {
      if (labels[i] == expected(i)) {
        continue;
      }
      if (length <= SHORT_ENOUGH_TO_PRINT) {
        int[] expected = IntStream.range(0, length).map(this::expected).toArray();
        throw new Violation(
            Rule.RESULT,
            input,
            Arrays.toString(expected),
            Arrays.toString(Arrays.copyOf(labels, length)));
      }
      throw new Violation(
          Rule.RESULT,
          input,
          "old element " + expected(i) + " at index " + i + " of the range",
          "old element " + labels[i]);
    }
  }

  private int expected(int index) {
    return index(input.origin(input.from() + index));
  }

  private int index(long location) {
    return (int) (location - input.from());
  }
}
