package dev.rotakit.tck;

import java.util.List;
import java.util.Random;

/**
 * All of a call but the lengths of its parts.
 *
 * @param before the positions before the range
 * @param after the positions after it
 */
record Setting(long before, long after, int elementBytes, Scratch scratch) {
  static final Setting USUAL = new Setting(2, 2, Integer.BYTES, Scratch.DECLARED);

  /** A stray access falls off a whole array, even if it would have been undone. */
  static final Setting WHOLE = USUAL.between(0, 0);

  /** The widest are wider than any block that is sized in bytes. */
  static final List<Integer> WIDTHS =
      List.of(4, 1, 2, 3, 8, 12, 16, 100, 1024, 4096, 10_000, 1 << 20);

  private static final List<Setting> PLACES =
      List.of(WHOLE, USUAL.between(0, 5), USUAL.between(1, 0), USUAL.between(1003, 37));

  /** Every combination of a place, a width and one of these. */
  static List<Setting> all(List<Scratch> scratches) {
    return PLACES.stream()
        .flatMap(place -> WIDTHS.stream().map(place::withWidth))
        .flatMap(setting -> scratches.stream().map(setting::with))
        .toList();
  }

  static Setting any(Random random, List<Scratch> scratches) {
    return pick(random, PLACES).withWidth(pick(random, WIDTHS)).with(pick(random, scratches));
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Setting between(long newBefore, long newAfter) {
    return new Setting(newBefore, newAfter, elementBytes, scratch);
  }

  Setting withWidth(int bytes) {
    return new Setting(before, after, bytes, scratch);
  }

  Setting with(Scratch other) {
    return new Setting(before, after, elementBytes, other);
  }
}
