package dev.rotakit.tck;

import java.util.List;
import java.util.function.LongFunction;

/** Rule 9 on the portable path. It comes before the long ranges, which would fill any cache. */
final class MemoryCheck {
  /** Up to here a call is followed to its end, which shows memory that is taken step by step. */
  private static final long LONGEST_WHOLE = Growth.THIRD_LENGTH;

  private static final long LONGEST = 1 << 30;

  private static final List<LongFunction<Input>> SPLITS =
      List.of(
          n -> Input.golden(n, Setting.USUAL),
          n -> new Input(n / 2, n / 2, Setting.USUAL),
          n -> new Input(n - 1, 1, Setting.USUAL));

  private MemoryCheck() {}

  static void run(Subject subject) {
    for (LongFunction<Input> split : SPLITS) {
      Growth growth = new Growth();
      for (long n = Growth.FIRST_LENGTH; n <= LONGEST; n *= 4) {
        Input input = split.apply(n);
        ProbedSequence sequence =
            new ProbedSequence(
                input, subject.slots(input), n <= LONGEST_WHOLE ? Long.MAX_VALUE : 0);
        growth.measure(input, () -> subject.rotateAlone(sequence));
      }
    }
  }
}
