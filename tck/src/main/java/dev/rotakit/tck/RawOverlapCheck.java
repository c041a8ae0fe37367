package dev.rotakit.tck;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Rule 6 on the raw path, where no call can be held. One thread keeps rotating. Another goes on
 * until enough of its calls have begun inside one of those, however long that takes on one core or
 * a busy one. Both use the same kind of split, and so the same buffer if there is one.
 */
final class RawOverlapCheck {
  private static final int SHORTEST = 32;

  /** From here calls are dear, and spend nearly all their time between stash and unstash. */
  private static final int LONG = 1 << 19;

  /** For each split. */
  private static final int OVERLAPS_IF_SHORT = 6;

  private static final int OVERLAPS_IF_LONG = 2;

  /** Gives the processor to the other thread, and on waking takes it back in mid-call. */
  private static final long SLEEP_NANOS = TimeUnit.MICROSECONDS.toNanos(20);

  /** One thread's array. It is checked before each new split, so that a failure can name one. */
  private final class Turner {
    private final Specimen specimen;
    private Input split;
    private long distance;

    Turner(Input range, long phase) {
      this.specimen = new Specimen(kind, range, phase);
      this.split = range;
    }

    void choose(long left) {
      if (left != split.left()) {
        check();
        split = split.withParts(left, split.length() - left);
      }
    }

    void turn() {
      subject.rotate(kind, specimen, split);
      distance += split.left();
    }

    void check() {
      specimen.requireTurned(distance, split);
    }
  }

  private record Call(long number, long left) {}

  private final Subject subject;
  private final ArrayKind kind;
  private final Input range;
  private volatile long wantedLeft;
  private volatile @Nullable Call running;
  private volatile boolean isAwaited;
  private volatile boolean isDone;

  private RawOverlapCheck(Subject subject, ArrayKind kind, long length) {
    this.subject = subject;
    this.kind = kind;
    this.range = Input.golden(length, Setting.USUAL.withWidth(kind.bytes));
    this.wantedLeft = range.left();
  }

  /** The other kinds tend to be copies of the leading one, and get fewer lengths and splits. */
  static void run(Subject subject, Map<ArrayKind, Long> longestRaw) {
    ArrayKind leading = RaceCheck.leading(longestRaw);
    for (ArrayKind kind : longestRaw.keySet()) {
      // Even, for equal parts, and with room for the second thread's slightly longer range.
      long accepted = (longestRaw.getOrDefault(kind, 0L) - 2) & -2;
      long longest = Math.min(accepted, subject.depth().longestArray(kind));
      int step = kind == leading ? 4 : 16;
      for (long length = SHORTEST; longest >= 2 && length / step < longest; length *= step) {
        if (!subject.findings().anyRotationFailed()) {
          new RawOverlapCheck(subject, kind, Math.min(length, longest)).race(kind == leading);
        }
      }
    }
  }

  private void race(boolean leads) {
    List<Long> lefts =
        Inputs.mainSplitsFirst(range.length(), range.setting()).stream()
            .limit(leads && !isLong() ? Long.MAX_VALUE : Inputs.MAIN_SPLITS)
            .map(Input::left)
            .filter(left -> left > 0 && left < range.length())
            .toList();
    int overlaps = !isLong() ? OVERLAPS_IF_SHORT : leads ? OVERLAPS_IF_LONG : 1;
    Turner steady = new Turner(range, 0);
    Turner intruding = new Turner(range.beside(), 1000);
    Thread other = subject.watchdog().start(() -> blame(steady, () -> keepTurning(steady)));
    try {
      blame(intruding, () -> lefts.forEach(left -> intrude(intruding, left, overlaps)));
    } finally {
      Watchdog.join(other);
    }
  }

  private void keepTurning(Turner turner) {
    for (long number = 0; !isDone; number++) {
      long left = wantedLeft;
      turner.choose(left);
      // A long call that nobody is waiting to overlap would only cost time.
      if (!isLong() || (isAwaited && left == wantedLeft)) {
        running = new Call(number, left);
        turner.turn();
        running = null;
      } else {
        subject.watchdog().sleep(SLEEP_NANOS);
      }
    }
  }

  private void intrude(Turner turner, long left, int overlaps) {
    wantedLeft = left;
    turner.choose(left + 1);
    Call last = null;
    for (int seen = 0; seen < overlaps && !isDone; ) {
      Call call = running;
      if (call == null || call.left != left || call.equals(last)) {
        isAwaited = true;
        subject.watchdog().sleep(SLEEP_NANOS);
      } else {
        isAwaited = false;
        turner.turn();
        last = call;
        seen++;
      }
    }
  }

  private boolean isLong() {
    return range.length() >= LONG;
  }

  private void blame(Turner turner, Runnable calls) {
    try {
      try {
        calls.run();
      } finally {
        isDone = true;
      }
      turner.check();
    } catch (Violation found) {
      throw found.under(
          Rule.CONCURRENCY,
          ", on one " + kind + " while another thread had the same instance rotate a second");
    }
  }
}
