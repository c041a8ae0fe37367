package dev.rotakit.gate.rotations.driver;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Shuffles an array and sorts it in place, merging by rotation. It measures what a loop over one
 * length hides: ranges that are mostly tiny, and whose lengths the processor cannot predict.
 */
record MergeSort(Exchange exchange) {
  /** Exchanges two adjacent parts, neither of them empty. */
  interface Exchange {
    void at(int[] array, int from, int middle, int to);
  }

  void shuffleAndSort(Object data, int seed) {
    int[] array = (int[]) data;
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < array.length; i++) {
      int place = random.nextInt(i + 1);
      array[i] = array[place];
      array[place] = i;
    }
    sort(array, 0, array.length);
  }

  static boolean isSorted(int[] array) {
    return IntStream.range(0, array.length).allMatch(i -> array[i] == i);
  }

  private void sort(int[] array, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      sort(array, from, middle);
      sort(array, middle, to);
      merge(array, from, middle, to);
    }
  }

  /** Halves the longer run, cuts the other at the same value, and exchanges the inner pieces. */
  private void merge(int[] array, int from, int middle, int to) {
    if (from == middle || middle == to || array[middle - 1] <= array[middle]) {
      return;
    }
    int leftCut = (from + middle) >>> 1;
    int rightCut = (middle + to + 1) >>> 1;
    if (middle - from >= to - middle) {
      rightCut = firstNotBelow(array, middle, to, array[leftCut]);
    } else {
      leftCut = firstNotBelow(array, from, middle, array[rightCut - 1]);
    }
    if (leftCut < middle && middle < rightCut) {
      exchange.at(array, leftCut, middle, rightCut);
    }
    int seam = leftCut + (rightCut - middle);
    merge(array, from, leftCut, seam);
    merge(array, seam, rightCut, to);
  }

  /** The values are distinct, so the search never finds its key. */
  private static int firstNotBelow(int[] array, int from, int to, int value) {
    return -1 - Arrays.binarySearch(array, from, to, value);
  }
}
