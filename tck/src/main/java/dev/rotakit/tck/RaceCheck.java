package dev.rotakit.tck;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Rule 6 on real arrays: threads run free at every scale, since each may have its own path. */
final class RaceCheck {
  private static final int THREADS = 2;
  private static final int SHORTEST = 16;
  private static final int SOONER = 8;
  private static final int MOST_CALLS = 1000;
  private static final int ELEMENTS_PER_SCALE = 1 << 18;

  /**
   * A thread goes on until the others have had their calls, or it has had this many times its own.
   */
  private static final int OVERTIME = 20;

  private final Subject subject;
  private final ArrayKind kind;
  private final int length;
  private final int calls;
  private final AtomicInteger unfinished = new AtomicInteger(THREADS);

  private RaceCheck(Subject subject, ArrayKind kind, int length) {
    this.subject = subject;
    this.kind = kind;
    this.length = length;
    this.calls = Math.max(1, Math.min(MOST_CALLS, ELEMENTS_PER_SCALE / length));
  }

  /**
   * {@code int[]} covers the portable path, and the others race where the raw path took them. All
   * but the first of those stop sooner, since long races are dear.
   */
  static void run(Subject subject, Map<ArrayKind, Long> longestRaw) {
    ArrayKind first = leading(longestRaw);
    for (ArrayKind kind : ArrayKind.values()) {
      boolean leads = kind == first || kind == ArrayKind.INT;
      long longest =
          Math.min(
              subject.depth().longestArray(kind) / (leads ? 1 : SOONER),
              kind == ArrayKind.INT ? Long.MAX_VALUE : longestRaw.getOrDefault(kind, 0L));
      for (long length = SHORTEST; length / 4 < longest; length *= 4) {
        new RaceCheck(subject, kind, (int) Math.min(length, longest)).race();
        if (subject.findings().anyRotationFailed()) {
          return;
        }
      }
    }
  }

  /** The kind of array that gets the most thorough checks. */
  static ArrayKind leading(Map<ArrayKind, Long> longestRaw) {
    return longestRaw.containsKey(ArrayKind.INT)
        ? ArrayKind.INT
        : longestRaw.keySet().stream().findFirst().orElse(ArrayKind.INT);
  }

  private void race() {
    Input range = Input.golden(length, Setting.USUAL.withWidth(kind.bytes));
    List<Specimen> specimens =
        IntStream.range(0, THREADS).mapToObj(t -> new Specimen(kind, range, 1000L * t)).toList();
    IntStream.range(0, THREADS)
        .mapToObj(t -> subject.watchdog().start(() -> keepTurning(specimens.get(t), range, t)))
        .toList()
        .forEach(Watchdog::join);
  }

  /** The result is checked only at the end, so that the threads spend their time in the plugin. */
  private void keepTurning(Specimen specimen, Input range, int thread) {
    Random random = new Random(subject.seed() + thread);
    long distance = 0;
    try {
      for (int call = 1; call <= OVERTIME * calls && unfinished.get() > 0; call++) {
        int left = 1 + random.nextInt(length - 1);
        subject.rotate(kind, specimen, range.withParts(left, length - left));
        distance += left;
        if (call == calls) {
          unfinished.decrementAndGet();
        }
      }
      specimen.requireTurned(distance);
    } catch (Violation found) {
      unfinished.set(0);
      throw found.under(
          Rule.CONCURRENCY, " (" + kind + ", and other shifts)" + InterleavingCheck.CONDITION);
    }
  }
}
