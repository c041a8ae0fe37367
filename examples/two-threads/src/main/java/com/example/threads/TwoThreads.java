package com.example.threads;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.concurrent.CompletableFuture;

/** Three reversals, of which the first two run side by side on a long range. */
public final class TwoThreads implements RotationAlgorithm {
  private static final long SHORTEST_SHARED = 1 << 20;

  @Override
  public String name() {
    return "two-threads";
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    boolean isLeftReversed = false;
    if (to - from >= SHORTEST_SHARED && s.isShareable()) {
      var worker = CompletableFuture.supplyAsync(() -> reverseIfShareable(s, from, middle));
      try {
        s.reverse(middle, to);
      } finally {
        // Waits through an interrupt, and throws if the worker did.
        isLeftReversed = worker.join();
      }
    } else {
      s.reverse(middle, to);
    }
    if (!isLeftReversed) {
      s.reverse(from, middle);
    }
    s.reverse(from, to);
  }

  private static boolean reverseIfShareable(Sequence s, long from, long to) {
    if (!s.isShareable()) {
      return false;
    }
    s.reverse(from, to);
    return true;
  }
}
