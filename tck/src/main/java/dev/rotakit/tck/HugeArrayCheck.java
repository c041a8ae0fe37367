package dev.rotakit.tck;

import java.util.List;

/**
 * Rule 5 on the raw path: ranges so far into an array that an offset in bytes overflows an int, and
 * for {@code byte[]} and {@code int[]} the sum of two indices too.
 */
final class HugeArrayCheck {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;
  private static final int PAST_THE_LIMIT = 1 << 20;
  private static final int[] LENGTHS = {2, 21, 1597, 300_007};

  private HugeArrayCheck() {}

  static void run(Subject subject, RawPath path) {
    ArrayKind kind = path.kind;
    long length =
        switch (kind) {
          case BYTE -> LONGEST_ARRAY;
          case INT, BOOLEAN -> (1 << 30) + PAST_THE_LIMIT;
          case OBJECT, STRING -> 1 << 26; // No code computes their bytes, and the GC scans them.
          default -> (1L << 31) / kind.bytes + PAST_THE_LIMIT;
        };
    try {
      check(subject, path, kind.create(length), length);
    } catch (OutOfMemoryError e) {
      subject
          .findings()
          .warn("the heap is too small to try the raw path on the longest arrays; -Xmx5g would do");
    } catch (Violation found) {
      throw found.under(Rule.LONG_POSITIONS, "");
    } finally {
      path.release();
    }
  }

  private static void check(Subject subject, RawPath path, Object array, long length) {
    for (int n : LENGTHS) {
      for (int after : new int[] {0, 3}) {
        Input input = Input.golden(n, Setting.USUAL.between(length - n - after, after));
        List.of(input, input.mirrored()).forEach(each -> path.check(array, each, new Growth()));
      }
    }
    // An index plus this shift overflows, yet cycles run through memory in order.
    Input whole = path.fitted(new Input(length - 3, 3, Setting.WHOLE));
    boolean takesLongRanges = path.accepted().getMax() >= subject.depth().longestArray(path.kind);
    if (takesLongRanges && (path.kind == ArrayKind.BYTE || path.kind == ArrayKind.INT)) {
      path.check(array, whole, new Growth());
    }
  }
}
