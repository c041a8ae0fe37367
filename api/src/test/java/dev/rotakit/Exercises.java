package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;

/** Rotators that between them use every operation of a sequence, singly and in bulk. */
final class Exercises {
  static final int MAX_LENGTH = 5000;

  private Exercises() {}

  static List<Rotator> rotators() {
    return Stream.of(
            new Stub(),
            Stub.of(MAX_LENGTH, Sequence::rotateBuffered),
            Stub.of(0, Exercises::bySwaps),
            Stub.of(MAX_LENGTH + 1, Exercises::inBulk),
            Stub.of(MAX_LENGTH + 1, Exercises::oneByOne))
        .map(Rotator::of)
        .toList();
  }

  private static void bySwaps(Sequence s, long from, long middle, long to) {
    while (from < middle && middle < to) {
      long count = Math.min(middle - from, to - middle);
      s.swapRanges(from, middle, count);
      middle += count == middle - from ? count : 0;
      from += count;
    }
  }

  private static void inBulk(Sequence s, long from, long middle, long to) {
    s.stash(middle, 1, (int) (to - middle));
    s.copy(from, from + to - middle, middle - from);
    s.unstash(1, from, (int) (to - middle));
  }

  private static void oneByOne(Sequence s, long from, long middle, long to) {
    assertThat(s.length()).isGreaterThanOrEqualTo(to);
    assertThat(s.scratchSize()).isEqualTo(MAX_LENGTH + 1);
    assertThat(s.elementBytes()).isPositive();
    for (int i = 0; i < middle - from; i++) {
      s.stash(from + i, 1 + i, 1);
    }
    for (long i = middle; i < to; i++) {
      s.move(i, from + i - middle);
    }
    for (int i = 0; i < middle - from; i++) {
      s.unstash(1 + i, from + to - middle + i, 1);
    }
  }
}
