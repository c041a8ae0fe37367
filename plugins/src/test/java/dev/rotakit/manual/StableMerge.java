package dev.rotakit.manual;

import dev.rotakit.Rotator;

/** Merges two adjacent sorted runs in place. Equal keys keep their order. */
final class StableMerge {
  private StableMerge() {}

  static void merge(Entries e, int from, int middle, int to) {
    if (from == middle || middle == to || e.keys[middle - 1] <= e.keys[middle]) {
      return;
    }
    // Halve the longer run, and cut the other where that key belongs.
    int leftCut = (from + middle) >>> 1;
    int rightCut = (middle + to + 1) >>> 1;
    if (middle - from >= to - middle) {
      rightCut = firstAbove(e.keys, middle, to, e.keys[leftCut] - 1L);
    } else {
      leftCut = firstAbove(e.keys, from, middle, e.keys[rightCut - 1]);
    }
    int seam = (int) Rotator.preferred().rotateAt(e, leftCut, middle, rightCut);
    merge(e, from, leftCut, seam);
    merge(e, seam, rightCut, to);
  }

  private static int firstAbove(int[] keys, int from, int to, long key) {
    while (from < to) {
      int probe = (from + to) >>> 1;
      if (keys[probe] > key) {
        to = probe;
      } else {
        from = probe + 1;
      }
    }
    return from;
  }
}
