package com.example.bridge;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;

/**
 * For parts of nearly equal length. The few elements by which they differ, the bridge, wait in
 * scratch, and the hole that they leave lets the parts cross in n + bridge moves. Other splits are
 * left to triple reversal. The idea is Igor van den Hoven's.
 */
public final class Bridge implements RotationAlgorithm {
  private static final int LONGEST_BRIDGE = 1024;

  @Override
  public String name() {
    return "bridge";
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    return (int) Math.min(LONGEST_BRIDGE, Math.abs(left - right));
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    long left = middle - from;
    long right = to - middle;
    long bridge = Math.abs(left - right);
    if (bridge == 0) {
      s.swapRanges(from, middle, left);
    } else if (bridge > LONGEST_BRIDGE) {
      s.reverse(from, middle);
      s.reverse(middle, to);
      s.reverse(from, to);
    } else if (left < right) {
      s.stash(middle, 0, (int) bridge);
      for (long i = 1; i <= left; i++) {
        s.move(to - i, from + right - i);
        s.move(middle - i, to - i);
      }
      s.unstash(0, from, (int) bridge);
    } else {
      s.stash(from + right, 0, (int) bridge);
      for (long i = 0; i < right; i++) {
        s.move(from + i, from + right + i);
        s.move(middle + i, from + i);
      }
      s.unstash(0, to - bridge, (int) bridge);
    }
  }
}
