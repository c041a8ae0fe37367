package dev.rotakit.tck;

import dev.rotakit.Sequence;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;

/** Plugins whose own threads race. */
public final class RacingWorkers {
  private RacingWorkers() {}

  /** The second half of a slide overwrites the end of what the first half has yet to read. */
  public static final class SplitSlide extends Threaded {
    public SplitSlide() {
      super(1 << 20);
    }

    @Override
    public int scratchSize(long left, long right, int elementBytes) {
      return 16;
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      int left = (int) Math.min(middle - from, 17);
      if (left > 16) {
        flip(s, from, middle, to);
        return;
      }
      long seam = (middle + to) / 2;
      s.stash(from, 0, left);
      both(
          s, () -> s.copy(middle, from, seam - middle), () -> s.copy(seam, seam - left, to - seam));
      s.unstash(0, to - left, left);
    }
  }

  /** Right if either thread runs to its end first. It starts threads only far above the others. */
  public static final class OneSlot extends Threaded {
    public OneSlot() {
      super(1 << 28);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      both(s, () -> reverse(s, from, middle), () -> reverse(s, middle, to));
      s.reverse(from, to);
    }

    private static void reverse(Sequence s, long from, long to) {
      s.reverse(from + 1, Math.max(from + 1, to - 1));
      SoundWorkers.swapEndsThroughSlot0(s, from, to);
    }
  }

  /** The last reversal starts when one of the two before it has ended. */
  public static final class LatchOfOne extends Threaded {
    public LatchOfOne() {
      super(1 << 16);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      CompletableFuture<Boolean> left = offer(s, () -> s.reverse(from, middle));
      CompletableFuture<Boolean> right = offer(s, () -> s.reverse(middle, to));
      if (CompletableFuture.anyOf(left, right).join().equals(true)) {
        s.reverse(from, to);
        CompletableFuture.allOf(left, right).join();
      } else {
        flip(s, from, middle, to);
      }
    }
  }

  /** In the second phase only, and with no fixed threads, neighbouring shares overlap by a swap. */
  public static final class OverlappingShares extends Threaded {
    public OverlappingShares() {
      super(1 << 14);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      SoundWorkers.runAll(s, parts(s, from, middle, to));
      SoundWorkers.runAll(
          s,
          IntStream.range(0, 4)
              .<Runnable>mapToObj(i -> () -> reverseShare(s, from, to, i, 4, 1))
              .toList());
    }
  }

  /** The worker says that it has finished just before its last operation. */
  public static final class EarlySignal extends Threaded {
    public EarlySignal() {
      super(1 << 18);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      s.reverse(from, middle);
      s.reverse(middle, to);
      CountDownLatch done = new CountDownLatch(1);
      CompletableFuture<Boolean> worker =
          offer(
              s,
              () -> {
                s.reverse(from + 1, to - 1);
                done.countDown();
                s.swap(from, to - 1);
              });
      CompletableFuture<Boolean> outcome = worker.whenComplete((ran, thrown) -> done.countDown());
      SoundWorkers.awaitThroughInterrupts(done);
      if (worker.isDone() && !outcome.join()) {
        s.reverse(from, to);
      }
    }
  }

  public static final class TwoInSwapRanges extends Threaded {
    public TwoInSwapRanges() {
      super(1 << 17);
    }

    @Override
    void share(Sequence s, long from, long middle, long to) {
      long half = (middle - from) / 2;
      if (middle - from != to - middle) {
        flip(s, from, middle, to);
        return;
      }
      both(
          s,
          () -> s.swapRanges(from, middle, half),
          () -> s.swapRanges(from + half, middle + half, middle - from - half));
    }
  }
}
